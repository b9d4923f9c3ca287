// Converts between a rectangle on screen and the seconds and notes in it.
#pragma once

#include "ui/geometry.h"

namespace cantoscope::ui {

/// From just below the lowest pitch to just below half the analysis rate.
inline constexpr NoteRange shownNotes{30, 126};

struct PlotScale {
    Rect rect;
    TimeRange time;
    NoteRange notes;

    float xOf(Seconds at) const { return rect.x + static_cast<float>(time.fractionOf(at)) * rect.width; }
    float yOf(Semitones note) const { return rect.bottom() - notes.fractionOf(note) * rect.height; }
    Seconds timeAt(float x) const { return time.at((x - rect.x) / rect.width); }
    Semitones noteAt(float y) const { return notes.at((rect.bottom() - y) / rect.height); }
    Seconds secondsPerPixel() const { return time.size() / std::max(rect.width, 1.0F); }
    float pixelsPerNote() const { return rect.height / notes.size(); }
};

}  // namespace cantoscope::ui
