#include "dsp/resampler.h"

#include <speex_resampler.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace cantoscope {
namespace {

/// Flat to 92% of the lower Nyquist frequency, with about 80 dB of rejection.
constexpr int speexQuality = 4;

void destroySpeex(void* state) { speex_resampler_destroy(static_cast<SpeexResamplerState*>(state)); }

}  // namespace

Resampler::Resampler(int inputRate, int outputRate) : state_(nullptr, destroySpeex) {
    if (inputRate == outputRate) return;
    SpeexResamplerState* state = speex_resampler_init(1, inputRate, outputRate, speexQuality, nullptr);
    speex_resampler_skip_zeros(state);
    state_.reset(state);
}

std::span<float> Resampler::process(std::span<const float>& input, std::span<float> output) noexcept {
    auto used = static_cast<spx_uint32_t>(std::min<size_t>(input.size(), 1 << 20));
    auto written = static_cast<spx_uint32_t>(std::min<size_t>(output.size(), 1 << 20));
    if (state_) {
        speex_resampler_process_float(static_cast<SpeexResamplerState*>(state_.get()), 0, input.data(), &used,
                                      output.data(), &written);
    } else {
        used = written = std::min(used, written);
        std::copy_n(input.begin(), used, output.begin());
    }
    input = input.subspan(used);
    return output.first(written);
}

void Resampler::restart() noexcept {
    if (!state_) return;
    speex_resampler_reset_mem(static_cast<SpeexResamplerState*>(state_.get()));
    speex_resampler_skip_zeros(static_cast<SpeexResamplerState*>(state_.get()));
}

std::vector<float> resample(std::span<const float> input, int inputRate, int outputRate) {
    static constexpr std::array<float, 256> silence{};
    Resampler resampler(inputRate, outputRate);
    std::vector<float> output(static_cast<uint64_t>(input.size()) * outputRate / inputRate);
    for (std::span<float> room = output; !room.empty();) {
        if (input.empty()) input = silence;
        room = room.subspan(resampler.process(input, room).size());
    }
    return output;
}

}  // namespace cantoscope
