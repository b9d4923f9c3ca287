// Points and rectangles. Screen measures are CSS pixels from the top left.
#pragma once

#include <algorithm>

#include "dsp/range.h"

namespace cantoscope::ui {

struct Point {
    float x = 0;
    float y = 0;
};

using NoteRange = Range<Semitones>;

struct Rect {
    float x = 0;
    float y = 0;
    float width = 0;
    float height = 0;

    float right() const { return x + width; }
    float bottom() const { return y + height; }
    Point centre() const { return {x + width / 2, y + height / 2}; }
    bool contains(Point point) const { return point.x >= x && point.x < right() && point.y >= y && point.y < bottom(); }
    bool overlaps(Rect other) const {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
    Rect inset(float dx, float dy) const {
        return {x + dx, y + dy, std::max(0.0F, width - 2 * dx), std::max(0.0F, height - 2 * dy)};
    }
    /// A rectangle of the given size with the same centre.
    Rect centred(float newWidth, float newHeight) const {
        return {x + (width - newWidth) / 2, y + (height - newHeight) / 2, newWidth, newHeight};
    }
    bool operator==(const Rect&) const = default;

    /// Each `cut` returns a strip from one side, and removes it and a gap from this rectangle.
    Rect cutLeft(float size, float gap = 0) {
        const Rect strip{x, y, size, height};
        x += size + gap;
        width = std::max(0.0F, width - size - gap);
        return strip;
    }
    Rect cutRight(float size, float gap = 0) {
        const Rect strip{right() - size, y, size, height};
        width = std::max(0.0F, width - size - gap);
        return strip;
    }
    Rect cutTop(float size, float gap = 0) {
        const Rect strip{x, y, width, size};
        y += size + gap;
        height = std::max(0.0F, height - size - gap);
        return strip;
    }
    Rect cutBottom(float size, float gap = 0) {
        const Rect strip{x, bottom() - size, width, size};
        height = std::max(0.0F, height - size - gap);
        return strip;
    }
};

}  // namespace cantoscope::ui
