// The notes and the vibrato of a moment, and their words.
#pragma once

#include <string>

#include "ui/state/readings.h"
#include "voice/notes/note.h"

namespace cantoscope::ui {

/// Those that overlap a stretch of time.
std::span<const Note> notesIn(std::span<const Note> notes, TimeRange time);
/// Null between notes.
const Note* noteAt(std::span<const Note> notes, Seconds time);

struct VibratoReading {
    /// "5.6 Hz ±48 cents", or "none".
    std::string figures = "none";
    /// "after 0.3 s, 92% regular", for a finished note only.
    std::string detail;
    bool present = false;

    std::string text() const { return detail.empty() ? figures : figures + ", " + detail; }
};

/// Of the last few cycles, for a take that is still being sung.
VibratoReading liveVibrato(Frames frames);
/// Of a whole note, which may be null.
VibratoReading vibratoOf(const Note* note);

/// "A4 +3 cents, 440.8 Hz, vowel a". The vowel is left out if there is none, or if it is not `withVowel`.
std::string wholeNoteText(const Note& note, bool withVowel);

}  // namespace cantoscope::ui
