// The colours of the dark and the light theme. web/theme.css repeats those that the DOM needs.
#pragma once

#include <cstdint>

namespace cantoscope::ui {

/// Packed as Dear ImGui packs it: red in the lowest byte, opacity in the highest.
using Colour = uint32_t;

constexpr Colour rgb(uint32_t hex) { return 0xFF000000 | (hex & 0xFF) << 16 | (hex & 0xFF00) | hex >> 16; }
constexpr Colour faded(Colour colour, float opacity) {
    return (colour & 0xFFFFFF) | static_cast<uint32_t>(static_cast<float>(colour >> 24) * opacity) << 24;
}

struct Palette {
    Colour background;
    Colour panel;
    Colour raised;
    Colour outline;
    /// The silent end of the spectrogram's colour map, and the ground of any chart.
    Colour well;
    Colour warningGround;
    /// Faded, it dims what lies behind a dialog.
    Colour scrim;
    /// From here to `otherTake`, each may be text on any of the grounds above, but for `outline` and `scrim`.
    Colour text;
    Colour quietText;
    Colour faintText;
    Colour accent;
    Colour good;
    Colour warning;
    Colour head;
    Colour chest;
    Colour unsure;
    Colour mean;
    Colour vibrato;
    Colour comment;
    Colour trace;
    /// A note to be sung.
    Colour target;
    /// The contour of the take that is laid over this one.
    Colour otherTake;
    /// The label of a control that cannot be used.
    Colour disabled;
    /// Text on a fill of `accent`, or of any other colour that may be text.
    Colour onAccent;
    Colour record;
    Colour onRecord;
    Colour whiteKey;
    Colour blackKey;
};

inline constexpr Palette darkPalette{.background = rgb(0x101219),
                                     .panel = rgb(0x191C26),
                                     .raised = rgb(0x272B39),
                                     .outline = rgb(0x3A4053),
                                     .well = rgb(0x0B0D14),
                                     .warningGround = rgb(0x30281C),
                                     .scrim = rgb(0x0B0D14),
                                     .text = rgb(0xF1F2F6),
                                     .quietText = rgb(0xA3AABB),
                                     .faintText = rgb(0x8C93A6),
                                     .accent = rgb(0xF0CF85),
                                     .good = rgb(0x6FDCA0),
                                     .warning = rgb(0xFFB454),
                                     .head = rgb(0xFF5C66),
                                     .chest = rgb(0x4F94FF),
                                     .unsure = rgb(0xC0B2DC),
                                     .mean = rgb(0x2BE4F2),
                                     .vibrato = rgb(0xF59BE0),
                                     .comment = rgb(0xB9E28C),
                                     .trace = rgb(0x7FD6C2),
                                     .target = rgb(0xFFDF8E),
                                     .otherTake = rgb(0xFFA05C),
                                     .disabled = rgb(0x666D80),
                                     .onAccent = rgb(0x0B0D14),
                                     .record = rgb(0xD93644),
                                     .onRecord = rgb(0xFFFFFF),
                                     .whiteKey = rgb(0x9C9DA2),
                                     .blackKey = rgb(0x101219)};

inline constexpr Palette lightPalette{.background = rgb(0xF3F2EE),
                                      .panel = rgb(0xFFFFFF),
                                      .raised = rgb(0xE5E4DF),
                                      .outline = rgb(0xC4C5CB),
                                      .well = rgb(0xFDFCF8),
                                      .warningGround = rgb(0xFBEBD0),
                                      .scrim = rgb(0x585C6A),
                                      .text = rgb(0x1A1C24),
                                      .quietText = rgb(0x484E60),
                                      .faintText = rgb(0x5C6274),
                                      .accent = rgb(0x7A5600),
                                      .good = rgb(0x0B6B3A),
                                      .warning = rgb(0x964A00),
                                      .head = rgb(0xBE1A2E),
                                      .chest = rgb(0x1457C8),
                                      .unsure = rgb(0x6A549A),
                                      .mean = rgb(0x006A78),
                                      .vibrato = rgb(0xA0228A),
                                      .comment = rgb(0x45690A),
                                      .trace = rgb(0x0A6B5C),
                                      .target = rgb(0x7D5400),
                                      .otherTake = rgb(0xA34400),
                                      .disabled = rgb(0x9599A6),
                                      .onAccent = rgb(0xFFFFFF),
                                      .record = rgb(0xC9283A),
                                      .onRecord = rgb(0xFFFFFF),
                                      .whiteKey = rgb(0xFFFFFF),
                                      .blackKey = rgb(0x3A3E4C)};

}  // namespace cantoscope::ui
