// Converts between a rectangle on screen and the seconds and notes in it.
#pragma once

#include "ui/geometry.h"

namespace cantoscope::ui {

/// From just below the lowest pitch to just below half the analysis rate.
inline constexpr NoteRange shownNotes{30, 126};

/// What is evenly spaced up the plot.
enum class PitchAxis { Notes, Linear };
/// `Settings` changes it.
inline PitchAxis pitchAxis = PitchAxis::Notes;

/// How far up a plot of `notes` a note lies: 0 at the bottom and 1 at the top.
inline float heightOfNote(NoteRange notes, Semitones note) {
    if (pitchAxis == PitchAxis::Notes) return notes.fractionOf(note);
    return (std::exp2((note - notes.low) / 12) - 1) / (std::exp2(notes.size() / 12) - 1);
}

/// The inverse. Below a linear plot, where 0 Hz is near, it stops at two octaves under the lowest note.
inline Semitones noteAtHeight(NoteRange notes, float height) {
    if (pitchAxis == PitchAxis::Notes) return notes.at(height);
    return notes.low + 12 * std::log2(std::max(1 + height * (std::exp2(notes.size() / 12) - 1), 0.25F));
}

struct PlotScale {
    Rect rect;
    TimeRange time;
    /// As `notation::noteOf` counts them.
    NoteRange notes;

    float xOf(Seconds at) const { return rect.x + static_cast<float>(time.fractionOf(at)) * rect.width; }
    float yOf(Semitones note) const { return rect.bottom() - heightOfNote(notes, note) * rect.height; }
    Seconds timeAt(float x) const { return time.at((x - rect.x) / rect.width); }
    Semitones noteAt(float y) const { return noteAtHeight(notes, (rect.bottom() - y) / rect.height); }
    Seconds secondsPerPixel() const { return time.size() / std::max(rect.width, 1.0F); }
    /// The height of the semitone around a note, which on a linear axis doubles with each octave.
    float pixelsPerNote(Semitones around) const { return yOf(around - 0.5F) - yOf(around + 0.5F); }
    /// That semitone, as wide as `across`.
    Rect rowOf(Semitones note, Rect across) const {
        return {across.x, yOf(note + 0.5F), across.width, pixelsPerNote(note)};
    }
};

}  // namespace cantoscope::ui
