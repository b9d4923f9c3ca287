// Entry points of offline.wasm for "Tune to my voice" (web/src/core/offline_core.ts). Runs in a worker.
#include "voice/register/calibration.h"

#include <emscripten.h>

#include <array>
#include <nlohmann/json.hpp>

#include "dsp/resampler.h"
#include "voice/frame.h"

using namespace cantoscope;

namespace {

/// Chest, then head.
std::array<std::vector<float>, 2> takes;
std::string outcome;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE float* calibrationInput(int take, size_t length) {
    takes[take].resize(length);
    return takes[take].data();
}

/// Returns a CalibrationOutcome (web/src/bridge.ts) as JSON.
EMSCRIPTEN_KEEPALIVE const char* calibrationRun(int sampleRate) {
    using Json = nlohmann::json;
    const auto result =
        calibrateRegister(resample(takes[0], sampleRate, analysisRate), resample(takes[1], sampleRate, analysisRate));
    const Json json = result ? Json{{"type", "calibrated"},
                                    {"model", result->model},
                                    {"notes", result->notes},
                                    {"accuracy", result->accuracy},
                                    {"defaultAccuracy", result->defaultAccuracy}}
                             : Json{{"type", "calibrationRefused"}, {"reason", result.failure().reason}};
    outcome = json.dump();
    return outcome.c_str();
}
}
