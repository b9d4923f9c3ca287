// Scores each frame from chest to head.
#pragma once

#include "voice/register/register_model.h"
#include "voice/register/six_features.h"
#include "voice/register/smoother.h"

namespace cantoscope {

/// Only the constructor allocates.
class RegisterTracker {
public:
    explicit RegisterTracker(RegisterModel model);

    /// Call for every frame in order, with its power spectrum. -1 surely chest to +1 surely head, or `notJudged`.
    float next(const SampleHistory& audio, int64_t centre, std::span<const float> power, const Frame& frame) noexcept;

private:
    RegisterModel model_;
    std::optional<SixFeatureExtractor> sixFeatures_;
    RegisterSmoother smoother_;
};

}  // namespace cantoscope
