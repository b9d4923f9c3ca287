#include "ui/state/note_readings.h"

#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

std::string vibratoFigures(Hertz rate, Cents extent) {
    return decimalText(rate, 1) + " Hz ±" + decimalText(extent, 0) + " cents";
}

}  // namespace

std::span<const Note> notesIn(std::span<const Note> notes, TimeRange time) {
    const auto first =
        std::partition_point(notes.begin(), notes.end(), [&](const Note& note) { return note.end <= time.low; });
    const auto end =
        std::partition_point(first, notes.end(), [&](const Note& note) { return note.start <= time.high; });
    return notes.subspan(first - notes.begin(), end - first);
}

const Note* noteAt(std::span<const Note> notes, Seconds time) {
    const auto found = notesIn(notes, {time, time});
    return found.empty() ? nullptr : &found.front();
}

VibratoReading liveVibrato(Frames frames) {
    if (frames.empty() || !isJudged(frames.back().vibratoRate)) return {};
    // Digits that change more than about six times a second cannot be read.
    const Frame& held = frames[(frames.size() - 1) / 16 * 16];
    const Frame& shown = isJudged(held.vibratoRate) ? held : frames.back();
    return {.figures = vibratoFigures(shown.vibratoRate, shown.vibratoExtent), .present = true};
}

VibratoReading vibratoOf(const Note* note) {
    if (note == nullptr || !note->vibrato) return {};
    const Vibrato& vibrato = *note->vibrato;
    return {vibratoFigures(vibrato.rate, vibrato.extent),
            "after " + decimalText(static_cast<float>(vibrato.delay), 1) + " s, " + percentText(vibrato.regularity) +
                " regular",
            true};
}

std::string wholeNoteText(const Note& note, bool withVowel) {
    const std::string text = noteText(note.pitch) + ", " + hertzText(note.pitch);
    return withVowel && note.vowel != Vowel::None ? text + ", vowel " + std::string(nameOf(note.vowel)) : text;
}

}  // namespace cantoscope::ui
