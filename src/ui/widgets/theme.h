// Colours and measures.
#pragma once

#include <cstdint>

#include "voice/register/reading.h"

namespace cantoscope::ui {

/// Packed as Dear ImGui packs it: red in the lowest byte, opacity in the highest.
using Colour = uint32_t;

constexpr Colour rgb(uint32_t hex) { return 0xFF000000 | (hex & 0xFF) << 16 | (hex & 0xFF00) | hex >> 16; }
constexpr Colour faded(Colour colour, float opacity) {
    return (colour & 0xFFFFFF) | static_cast<uint32_t>(static_cast<float>(colour >> 24) * opacity) << 24;
}

namespace theme {

inline constexpr Colour background = rgb(0x101219);
inline constexpr Colour panel = rgb(0x191C26);
inline constexpr Colour raised = rgb(0x272B39);
inline constexpr Colour outline = rgb(0x3A4053);
/// The dark end of the spectrogram's colour map.
inline constexpr Colour well = rgb(0x0B0D14);
inline constexpr Colour text = rgb(0xF1F2F6);
inline constexpr Colour quietText = rgb(0x9DA4B6);
inline constexpr Colour faintText = rgb(0x666D80);
inline constexpr Colour accent = rgb(0xF0CF85);
inline constexpr Colour good = rgb(0x6FDCA0);
inline constexpr Colour warning = rgb(0xFFB454);
inline constexpr Colour record = rgb(0xD93644);
inline constexpr Colour head = rgb(0xFF5C66);
inline constexpr Colour chest = rgb(0x4F94FF);
inline constexpr Colour unsure = rgb(0xC0B2DC);
inline constexpr Colour mean = rgb(0x2BE4F2);
inline constexpr Colour vibrato = rgb(0xF59BE0);
inline constexpr Colour comment = rgb(0xB9E28C);
inline constexpr Colour trace = rgb(0x7FD6C2);

inline constexpr float gap = 12;
inline constexpr float cardRadius = 12;
/// The least size of anything that a finger must hit.
inline constexpr float touchTarget = 44;

inline Colour ofRegister(float score, Colour whenNotJudged = quietText) {
    switch (readRegister(score)) {
        case RegisterReading::Chest: return chest;
        case RegisterReading::Head: return head;
        case RegisterReading::Unsure: return unsure;
        case RegisterReading::NotJudged: break;
    }
    return whenNotJudged;
}

}  // namespace theme
}  // namespace cantoscope::ui
