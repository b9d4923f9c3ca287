// libFuzzer's entry point for the models that users bring: register models and voice profiles; see tests/fuzz/run.
#include <cstdlib>

#include "voice/register/register_model.h"
#include "voice/register/six_features.h"
#include "voice/timbre/voice_profile.h"

using namespace cantoscope;

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    if (const auto model = RegisterModel::choose(text)) {
        model->logOdds(HarmonicBalance{-3, -9, -12});
        if (model->sixFeatureMachine) model->sixFeatureMachine->distance(SixFeatures{});
        if (!RegisterModel::choose(formatModelFile(model->tunedFile()))) std::abort();
    }
    if (auto profile = VoiceProfile::fromText(text)) {
        const VoiceProfile same = *profile;
        identifySinger(same, {&same, 1});
        profile->add(same);
        profile->toText();
    }
    return 0;
}
