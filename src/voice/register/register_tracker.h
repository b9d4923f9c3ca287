// Scores each frame from chest to head.
#pragma once

#include "learn/svm.h"
#include "voice/register/six_features.h"

namespace cantoscope {

inline constexpr const char* sixFeatureModelKind = "register-six-feature";

/// Only the constructor allocates.
class RegisterTracker {
public:
    RegisterTracker();

    /// Call for every frame in order. -1 surely chest to +1 surely head, or `notJudged`.
    float next(const SampleHistory& audio, int64_t centre, bool steady) noexcept;

private:
    SixFeatureExtractor features_;
    Svm svm_;
};

}  // namespace cantoscope
