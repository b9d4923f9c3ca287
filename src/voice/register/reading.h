// What a register score may be called.
#pragma once

#include <cmath>
#include <string_view>

#include "voice/frame.h"

namespace cantoscope {

enum class RegisterReading { NotJudged, Chest, Unsure, Head };

/// Scores nearer to zero than this are not called chest or head.
inline constexpr float sureRegisterScore = 0.4F;

inline RegisterReading readRegister(float score) noexcept {
    if (!isJudged(score)) return RegisterReading::NotJudged;
    if (std::abs(score) < sureRegisterScore) return RegisterReading::Unsure;
    return score < 0 ? RegisterReading::Chest : RegisterReading::Head;
}

inline std::string_view nameOf(RegisterReading reading) noexcept {
    switch (reading) {
        case RegisterReading::Chest: return "chest";
        case RegisterReading::Head: return "head";
        case RegisterReading::Unsure: return "mixed or unsure";
        case RegisterReading::NotJudged: break;
    }
    return "not judged";
}

}  // namespace cantoscope
