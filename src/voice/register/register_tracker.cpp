#include "voice/register/register_tracker.h"

#include "voice/frame_spectrum.h"

namespace cantoscope {

RegisterTracker::RegisterTracker(RegisterModel model) : model_(std::move(model)) {
    if (model_.sixFeatureMachine) sixFeatures_.emplace();
}

float RegisterTracker::next(const SampleHistory& audio, int64_t centre, std::span<const float> power,
                            const Frame& frame) noexcept {
    if (sixFeatures_) {
        const auto features = sixFeatures_->next(audio, centre);
        return features && frame.steady ? std::tanh(model_.sixFeatureMachine->distance(*features) / 2) : notJudged;
    }
    if (!frame.steady) {
        smoother_.skip();
        return notJudged;
    }
    return std::tanh(smoother_.next(model_.logOdds(measureHarmonicBalance(power, frameBinWidth, frame.f0))) / 2);
}

}  // namespace cantoscope
