#include "ui/state/room/lead_in.h"

namespace cantoscope::ui {

int LeadIn::countAt(Seconds ahead) const {
    return ahead > 0 && ahead <= beats * beat ? static_cast<int>(std::ceil(ahead / beat)) : 0;
}

std::vector<Cue> tuneOf(const practice::Exercise& exercise, Seconds start) {
    std::vector<Cue> cues;
    for (size_t i = 0; i < exercise.notes.size(); ++i) {
        const practice::TargetNote& note = exercise.notes[i];
        const practice::TargetNote* next = i + 1 < exercise.notes.size() ? &exercise.notes[i + 1] : nullptr;
        // Without a gap, a repeated note would be heard as one.
        const bool repeated = next != nullptr && !note.endPitch && !next->endPitch && next->pitch == note.pitch;
        const Seconds gap = repeated ? std::min(0.08, note.length() / 4) : 0;
        cues.push_back(Cue::glide(start + note.start, note.length() - gap, note.pitch, note.pitchAt(note.end)));
    }
    return cues;
}

LeadIn leadInTo(const practice::Exercise& exercise, bool wholeTune, Seconds pause) {
    constexpr Seconds toneLength = 1.2;
    constexpr Seconds breath = 0.3;
    // Leaves the room time to fall silent after the tone, however fast the exercise is.
    constexpr Seconds shortestBeat = 0.4;

    const Seconds start = earliestCue + pause;
    LeadIn lead{
        wholeTune ? tuneOf(exercise, start) : std::vector{Cue::tone(start, toneLength, exercise.notes.front().pitch)},
        exercise.beat()};
    while (lead.beat < shortestBeat) lead.beat *= 2;
    const Seconds count = start + (wholeTune ? exercise.duration() : toneLength) + breath;
    for (int i = 0; i < LeadIn::beats; ++i) lead.cues.push_back(Cue::click(count + i * lead.beat, i == 0));
    lead.firstTarget = count + LeadIn::beats * lead.beat;
    return lead;
}

}  // namespace cantoscope::ui
