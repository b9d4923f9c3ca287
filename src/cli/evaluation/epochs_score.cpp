#include "cli/evaluation/epochs_score.h"

#include <vector>

#include "voice/frame.h"

namespace cantoscope {
namespace {

constexpr Seconds longestReferenceDelay = 0.004;

/// The median of the largest group of errors that all lie within the tolerance of one delay.
Seconds commonDelay(std::span<const Seconds> reference, std::span<const Seconds> found) {
    if (found.empty()) return 0;
    std::vector<Seconds> errors;
    for (const Seconds time : reference) {
        auto nearest = std::lower_bound(found.begin(), found.end() - 1, time);
        if (nearest != found.begin() && time - nearest[-1] < *nearest - time) --nearest;
        if (std::abs(*nearest - time) <= longestReferenceDelay) errors.push_back(*nearest - time);
    }
    std::sort(errors.begin(), errors.end());
    Seconds delay = 0;
    ptrdiff_t most = 0;
    for (auto first = errors.begin(); first != errors.end(); ++first) {
        const ptrdiff_t count = std::upper_bound(first, errors.end(), *first + 2 * EpochScore::tolerance) - first;
        if (count > most) delay = first[count / 2];
        most = std::max(most, count);
    }
    return delay;
}

}  // namespace

EpochScore& EpochScore::operator+=(const EpochScore& other) {
    identified += other.identified;
    missed += other.missed;
    falseAlarms += other.falseAlarms;
    accurate += other.accurate;
    squaredErrors += other.squaredErrors;
    return *this;
}

EpochScore scoreEpochs(std::span<const Seconds> reference, std::span<const Seconds> found) {
    const Seconds delay = commonDelay(reference, found);
    EpochScore score;
    Seconds summedErrors = 0;
    for (size_t i = 1; i + 1 < reference.size(); ++i) {
        const Seconds before = reference[i] - reference[i - 1];
        const Seconds after = reference[i + 1] - reference[i];
        if (std::max(before, after) > 1 / lowestPitch) continue;
        const Seconds expected = reference[i] + delay;
        const auto first = std::lower_bound(found.begin(), found.end(), expected - before / 2);
        const ptrdiff_t count = std::lower_bound(first, found.end(), expected + after / 2) - first;
        ++(count == 0 ? score.missed : count == 1 ? score.identified : score.falseAlarms);
        if (count != 1) continue;
        const Seconds error = *first - expected;
        score.accurate += std::abs(error) < EpochScore::tolerance ? 1 : 0;
        score.squaredErrors += error * error;
        summedErrors += error;
    }
    if (score.identified > 0) {
        score.squaredErrors = std::max(0.0, score.squaredErrors - summedErrors * summedErrors / score.identified);
    }
    return score;
}

}  // namespace cantoscope
