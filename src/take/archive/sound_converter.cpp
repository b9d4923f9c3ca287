#include "take/archive/sound_converter.h"

#include <array>

namespace cantoscope::archive {

SoundConverter::SoundConverter(int inputRate, int outputRate, uint64_t inputSamples)
    : resampler_(inputRate, outputRate),
      outputSamples_(std::max<uint64_t>(inputSamples * outputRate / inputRate, 1)),
      inputLeft_(inputSamples),
      outputLeft_(outputSamples_) {}

void SoundConverter::convert(std::span<const int16_t> samples, std::vector<float>& out) {
    std::vector<float> floats(samples.size());
    std::transform(samples.begin(), samples.end(), floats.begin(), fromSixteenBits);
    push(floats, out);
    inputLeft_ -= std::min<uint64_t>(inputLeft_, samples.size());
    // The resampler holds back its last samples until more follow.
    while (inputLeft_ == 0 && outputLeft_ > 0) push(std::array<float, 256>{}, out);
}

void SoundConverter::push(std::span<const float> samples, std::vector<float>& out) {
    std::array<float, 1024> room{};
    while (!samples.empty()) {
        const auto made = resampler_.process(samples, room);
        const auto wanted = made.first(static_cast<size_t>(std::min<uint64_t>(made.size(), outputLeft_)));
        out.insert(out.end(), wanted.begin(), wanted.end());
        outputLeft_ -= wanted.size();
    }
}

}  // namespace cantoscope::archive
