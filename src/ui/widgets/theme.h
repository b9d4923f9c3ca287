// Colours and measures.
#pragma once

#include "ui/widgets/palette.h"
#include "voice/register/reading.h"

namespace cantoscope::ui::theme {

/// `Settings` changes it, so read the colours below as you draw, and keep none.
inline Palette palette = darkPalette;
inline bool isLight() { return palette.background == lightPalette.background; }

inline const Colour& background = palette.background;
inline const Colour& panel = palette.panel;
inline const Colour& raised = palette.raised;
inline const Colour& outline = palette.outline;
inline const Colour& well = palette.well;
inline const Colour& warningGround = palette.warningGround;
inline const Colour& scrim = palette.scrim;
inline const Colour& text = palette.text;
inline const Colour& quietText = palette.quietText;
inline const Colour& faintText = palette.faintText;
inline const Colour& accent = palette.accent;
inline const Colour& good = palette.good;
inline const Colour& warning = palette.warning;
inline const Colour& head = palette.head;
inline const Colour& chest = palette.chest;
inline const Colour& unsure = palette.unsure;
inline const Colour& mean = palette.mean;
inline const Colour& vibrato = palette.vibrato;
inline const Colour& comment = palette.comment;
inline const Colour& trace = palette.trace;
inline const Colour& target = palette.target;
inline const Colour& otherTake = palette.otherTake;
inline const Colour& disabled = palette.disabled;
inline const Colour& onAccent = palette.onAccent;
inline const Colour& record = palette.record;
inline const Colour& onRecord = palette.onRecord;
inline const Colour& whiteKey = palette.whiteKey;
inline const Colour& blackKey = palette.blackKey;

/// The ground that any text over the spectrogram needs.
inline Colour tag() { return faded(well, 0.88F); }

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

}  // namespace cantoscope::ui::theme
