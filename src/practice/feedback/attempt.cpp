#include "practice/feedback/attempt.h"

#include <array>

namespace cantoscope::practice {

std::string ScoredAttempt::place(size_t index) const {
    const TargetNote& target = targets[index];
    if (targets.size() == 1) return target.endPitch ? "the slide" : "the note";
    const auto name = [this](Semitones pitch) { return nameOf(static_cast<int>(std::lround(pitch))); };
    if (target.endPitch) {
        return (*target.endPitch > target.pitch ? "the slide up to " : "the slide down to ") + name(*target.endPitch);
    }
    const auto lower = [](const TargetNote& a, const TargetNote& b) { return a.pitch < b.pitch; };
    const auto top = std::max_element(targets.begin(), targets.end(), lower);
    const auto alike = std::count_if(targets.begin(), targets.end(),
                                     [&](const TargetNote& other) { return other.pitch == target.pitch; });
    if (alike == 1 && target.pitch == top->pitch) return "the top note";
    if (index == 0) return "the first note";
    if (index + 1 == targets.size()) return targets.size() == 2 ? "the second note" : "the last note";
    if (alike == 1) return "the " + name(target.pitch);
    if (std::is_sorted(targets.begin(), top, lower) && target.pitch < top->pitch &&
        std::is_sorted(targets.rbegin(), std::make_reverse_iterator(top), lower) && alike == 2) {
        return "the " + name(target.pitch) + (&target < &*top ? " on the way up" : " on the way down");
    }
    constexpr std::array ordinals{"second", "third", "fourth", "fifth"};
    if (index <= ordinals.size()) return std::string("the ") + ordinals[index - 1] + " note";
    return "note " + std::to_string(index + 1);
}

}  // namespace cantoscope::practice
