// Makes room for note names, which run from "A4" to "Sol#4".
#pragma once

#include "ui/state/notation.h"
#include "ui/widgets/painter.h"

namespace cantoscope::ui {

/// The width of the longest name. A layout that allows for it does not jump from note to note.
inline float noteNameWidth(const Painter& paint, Font font) {
    float widest = 0;
    for (int midi = 60; midi < 72; ++midi)
        widest = std::max(widest, paint.textWidth(notation::pitchClassNameOf(midi) + "4", font));
    return widest;
}

/// `largest`, or the next smaller font in which every name fits.
inline Font noteNameFont(const Painter& paint, float width, Font largest) {
    for (const Font font : {Font::HugeNote, Font::Note, Font::Title}) {
        if (font <= largest && noteNameWidth(paint, font) <= width) return font;
    }
    return Font::Heading;
}

}  // namespace cantoscope::ui
