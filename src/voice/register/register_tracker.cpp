#include "voice/register/register_tracker.h"

#include "voice/frame_spectrum.h"

namespace cantoscope {

RegisterTracker::RegisterTracker(RegisterModel model) : model_(std::move(model)) {
    if (model_.sixFeatureMachine) sixFeatures_.emplace();
}

float RegisterTracker::next(const SampleHistory& audio, int64_t centre, std::span<const float> power,
                            const Frame& frame) noexcept {
    const bool judgeable = frame.steady && frame.f0 <= highestRegisterPitch;
    if (sixFeatures_) {
        const auto features = sixFeatures_->next(audio, centre);
        return features && judgeable ? std::tanh(model_.sixFeatureMachine->distance(*features) / 2) : notJudged;
    }
    if (!judgeable) {
        smoother_.skip();
        return notJudged;
    }
    return std::tanh(smoother_.next(model_.logOdds(measureHarmonicBalance(power, frameBinWidth, frame.f0))) / 2);
}

}  // namespace cantoscope
