#include "voice/register/register_tracker.h"

#include "embedded/models.h"

namespace cantoscope {

RegisterTracker::RegisterTracker()
    : svm_(*Svm::load(*parseModelFile(embedded::models::register_six_feature()), SixFeatures{}.size())) {}

float RegisterTracker::next(const SampleHistory& audio, int64_t centre, bool steady) noexcept {
    const auto features = features_.next(audio, centre);
    return features && steady ? std::tanh(svm_.distance(*features) / 2) : notJudged;
}

}  // namespace cantoscope
