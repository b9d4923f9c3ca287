// What the shader needs to draw the ring of columns.
#pragma once

#include <array>

#include "ui/geometry.h"

namespace cantoscope::ui {

struct SpectrogramPicture {
    Rect rect;
    TimeRange time;
    NoteRange notes;
    /// The levels at the two ends of the colour map.
    Range<Decibels> levels;
};

/// A `vec2` of shaders/spectrogram.frag, which says what each means.
struct ShaderRange {
    const char* name;
    Range<float> range;
};

/// For the present theme, axis and A4. `step` is the ring's.
std::array<ShaderRange, 7> shaderRangesOf(const SpectrogramPicture& picture, int64_t step);

}  // namespace cantoscope::ui
