#include "voice/isolation/band_pass.h"

#include "dsp/fft.h"
#include "voice/frame.h"

namespace cantoscope {
namespace {

constexpr size_t bandBlock = 1 << 15;
/// Dropped from both ends of a block, where the filter's response wraps round. Over three periods of `bandSkirt`.
constexpr size_t bandMargin = 1 << 13;

float bandGain(FrequencyBand band, Hertz frequency) {
    const float outside = std::max(band.low - frequency, frequency - band.high) / bandSkirt;
    return 0.5F + 0.5F * static_cast<float>(std::cos(pi * std::clamp(outside, 0.0F, 1.0F)));
}

}  // namespace

Result<std::vector<float>> isolateBand(std::span<const float> samples, FrequencyBand band) {
    if (!(band.low >= 0 && band.low < band.high))
        return Failure{"the band must run from a lower frequency to a higher one, neither below 0 Hz"};
    if (band.low >= analysisRate / 2.0F)
        return Failure{"the band must start below " + std::to_string(analysisRate / 2) + " Hz"};

    RealFft fft(bandBlock);
    std::vector<float> gains(fft.bins());
    for (size_t bin = 0; bin < gains.size(); ++bin) {
        gains[bin] = bandGain(band, static_cast<float>(bin) * analysisRate / bandBlock) / bandBlock;
    }
    std::vector<float> block(bandBlock);
    std::vector<Complex> spectrum(fft.bins());
    std::vector<float> isolated(samples.size());
    constexpr size_t stride = bandBlock - 2 * bandMargin;
    for (size_t start = 0; start < samples.size(); start += stride) {
        for (size_t i = 0; i < bandBlock; ++i) {
            const bool inside = start + i >= bandMargin && start + i - bandMargin < samples.size();
            block[i] = inside ? samples[start + i - bandMargin] : 0;
        }
        fft.forward(block, spectrum);
        for (size_t bin = 0; bin < gains.size(); ++bin) spectrum[bin] *= gains[bin];
        fft.inverse(spectrum, block);
        std::copy_n(&block[bandMargin], std::min(stride, samples.size() - start), &isolated[start]);
    }
    return isolated;
}

}  // namespace cantoscope
