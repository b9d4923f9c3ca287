#include "practice/progress/held_notes.h"

namespace cantoscope::practice {
namespace {

/// Creak and pitched noise stay under this.
constexpr float leastHeldPeriodicity = 0.75F;
/// A singer's softest notes lie within this of the louder ones; hum and a neighbour's radio do not.
constexpr Decibels heldLevelSpread = 28;
/// Longer than a breath lasts.
constexpr Seconds longestHeldNote = 45;

/// A tracker that slips, or a voice that falls into creak, jumps an octave without a break and does not stay.
bool slipsFrom(const Note& note, const Note& neighbour) {
    const Seconds gap = std::max(note.start - neighbour.end, neighbour.start - note.end);
    const Seconds length = note.end - note.start;
    return gap < 0.1 && std::abs(std::abs(centsBetween(neighbour.pitch, note.pitch)) - 1200) < 80 && length < 1.5 &&
           length < 0.8 * (neighbour.end - neighbour.start);
}

bool isOctaveSlip(std::span<const Note> notes, size_t index) {
    return (index > 0 && slipsFrom(notes[index], notes[index - 1])) ||
           (index + 1 < notes.size() && slipsFrom(notes[index], notes[index + 1]));
}

std::optional<HeldNote> heldPartOf(const Note& note, const Analysis& analysis, Seconds shortest) {
    const auto indexAt = [&analysis](Seconds time) {
        return static_cast<size_t>(
            std::clamp(std::round(time * framesPerSecond), 0.0, static_cast<double>(analysis.frames.size())));
    };
    HeldNote held{note};
    std::vector<float> levels;
    std::vector<float> periodicities;
    for (size_t index = indexAt(note.start); index < indexAt(note.end); ++index) {
        const Frame& frame = analysis.frames[index];
        if (!frame.voiced()) continue;
        held.frames.push_back(frame);
        levels.push_back(frame.level);
        periodicities.push_back(frame.periodicity);
    }
    if (held.frames.empty() || held.length() < shortest || held.length() > longestHeldNote) return std::nullopt;
    // Instruments lower the periodicity of the best voice.
    if (!analysis.accompanied && quantileOf(periodicities, 0.5F) < leastHeldPeriodicity) return std::nullopt;
    held.level = quantileOf(levels, 0.5F);
    return held;
}

}  // namespace

float quantileOf(std::vector<float> values, float share) {
    const auto nth = values.begin() + std::lround(share * static_cast<float>(values.size() - 1));
    std::nth_element(values.begin(), nth, values.end());
    return *nth;
}

std::vector<HeldNote> findHeldNotes(const Analysis& analysis, Seconds shortest) {
    std::vector<HeldNote> held;
    std::vector<float> levels;
    for (size_t index = 0; index < analysis.notes.size(); ++index) {
        const Note& note = analysis.notes[index];
        if (!(note.pitch >= lowestPitch && note.pitch <= highestPitch) || isOctaveSlip(analysis.notes, index)) continue;
        if (auto part = heldPartOf(note, analysis, shortest)) {
            levels.push_back(part->level);
            held.push_back(std::move(*part));
        }
    }
    if (held.empty()) return held;
    const Decibels faintest = quantileOf(levels, 0.75F) - heldLevelSpread;
    std::erase_if(held, [faintest](const HeldNote& note) { return note.level < faintest; });
    return held;
}

std::optional<PitchSpan> spanOf(std::span<const HeldNote> notes) {
    constexpr Semitones widestStep = 7.5F;
    constexpr Seconds longEnoughAlone = 1.5;
    struct Group {
        PitchSpan span;
        Seconds length;
    };
    std::vector<std::pair<Semitones, Seconds>> rising;
    for (const HeldNote& note : notes) rising.emplace_back(note.pitch(), note.length());
    std::sort(rising.begin(), rising.end());

    std::vector<Group> groups;
    Seconds longest = 0;
    for (const auto& [pitch, length] : rising) {
        if (groups.empty() || pitch - groups.back().span.high > widestStep) groups.push_back({{pitch, pitch}, 0});
        groups.back().span.high = pitch;
        groups.back().length += length;
        longest = std::max(longest, groups.back().length);
    }
    std::erase_if(groups, [&](const Group& group) { return group.length < std::min(longest, longEnoughAlone); });
    if (groups.empty()) return std::nullopt;
    return PitchSpan{groups.front().span.low, groups.back().span.high};
}

}  // namespace cantoscope::practice
