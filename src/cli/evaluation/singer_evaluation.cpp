#include "cli/evaluation/singer_evaluation.h"

#include <map>

#include "cli/evaluation/singer_trials.h"
#include "cli/evaluation/timbre_experiments.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "cli/training/augment.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {
namespace {

struct MeasuredSinger {
    std::vector<TimbreInstance> instances;
    /// Empty if there is too little singing.
    std::optional<ProfiledTake> profiled;
};

/// The rows of each file and singer, in a random order, so that no fold follows a pattern in the files' names.
std::vector<std::vector<size_t>> rowsOfTakes(const std::vector<ManifestRow>& rows) {
    std::map<std::pair<Path, std::string>, std::vector<size_t>> byFile;
    for (size_t i = 0; i < rows.size(); ++i) byFile[{rows[i].file.lexically_normal(), rows[i].singer}].push_back(i);
    std::vector<std::vector<size_t>> takes;
    takes.reserve(byFile.size());
    for (const auto& [file, indices] : byFile) takes.push_back(indices);
    Random(1).shuffle(takes);
    return takes;
}

MeasuredSinger measureSingerTake(std::vector<float> samples, int singer, Random random) {
    const std::vector<Frame> frames = analyzeSamples(samples, analysisRate).frames;
    MeasuredSinger measured{timbreInstances(samples, frames)};
    const Result<VoiceProfile> asRecorded = VoiceProfile::fromTake(samples, frames);
    if (!asRecorded) return measured;
    measured.profiled = ProfiledTake{singer, *asRecorded};
    addSurroundings(samples, random);
    const Result<VoiceProfile> inRoom = VoiceProfile::fromTake(samples, analyzeSamples(samples, analysisRate).frames);
    if (inRoom) measured.profiled->inRoom = *inRoom;
    return measured;
}

}  // namespace

void evaluateSinger(const std::vector<ManifestRow>& rows, std::ostream& out) {
    std::vector<ManifestRow> named = rows;
    std::erase_if(named, [](const ManifestRow& row) { return row.singer.empty(); });
    const NumberedNames singers = singersOf(named);
    if (singers.distinct.size() < 2) throw UnusableData("it names fewer than two singers");

    const std::vector<std::vector<size_t>> takes = rowsOfTakes(named);
    const auto measured = inParallel(takes.size(), [&](size_t take) {
        std::vector<float> samples;
        for (const size_t row : takes[take]) {
            const std::vector<float> segment = readSegment(named[row]);
            samples.insert(samples.end(), segment.begin(), segment.end());
        }
        return measureSingerTake(std::move(samples), singers.numbers[takes[take][0]], Random(take));
    });
    std::vector<LabelledInstances> instances;
    std::vector<ProfiledTake> profiled;
    for (size_t take = 0; take < takes.size(); ++take) {
        if (measured[take].profiled) profiled.push_back(*measured[take].profiled);
        if (measured[take].instances.empty()) continue;
        instances.push_back({measured[take].instances, singers.numbers[takes[take][0]], static_cast<int>(take)});
    }
    if (instances.empty()) throw UnusableData("the recordings hold no note that is held for 200 ms");

    out << format("Singers: %zu takes, %zu singers\n", takes.size(), singers.distinct.size());
    runTimbreExperiments(instances, {singers.distinct, "takes", 7}, out);
    out << format("\n== The app's voice profiles, on unseen takes ==\n%zu of %zu takes hold enough singing.\n",
                  profiled.size(), takes.size());
    runSingerTrials(profiled, out);
}

}  // namespace cantoscope
