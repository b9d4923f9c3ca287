#include "voice/register/register_tracker.h"

#include "dsp/range.h"
#include "voice/frame_spectrum.h"
#include "voice/register/reading.h"

namespace cantoscope {
namespace {

/// What a score towards head counts at this pitch. Few voices have a head register down at F3, while a soft chest voice
/// there has much the same spectrum, so it must read as unsure.
float headCredence(Hertz pitch) noexcept {
    constexpr Range<Hertz> f3ToA3{175, 220};
    constexpr Range<float> credence{0.9F * sureRegisterScore, 1};
    return credence.at(std::clamp(f3ToA3.fractionOf(pitch), 0.0F, 1.0F));
}

}  // namespace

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
    const float logOdds = model_.logOdds(measureHarmonicBalance(power, frameBinWidth, frame.f0));
    const float score = std::tanh(smoother_.next(logOdds) / 2);
    return score > 0 ? score * headCredence(frame.f0) : score;
}

}  // namespace cantoscope
