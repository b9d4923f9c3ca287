#include "voice/isolation/separation_frames.h"

#include "dsp/windows.h"

namespace cantoscope {

SeparationFrames::SeparationFrames(std::span<const float> samples)
    : samples_(samples),
      window_(makeWindow(WindowShape::Hann, separationWindow)),
      block_(separationWindow),
      spectrum_(fft_.bins()) {}

size_t SeparationFrames::count() const noexcept {
    return samples_.empty() ? 0 : (samples_.size() - 1 + separationWindow / 2) / separationHop + 1;
}

void SeparationFrames::transform(size_t frame) {
    for (size_t i = 0; i < separationWindow; ++i) {
        const size_t sample = sampleAt(frame, i);
        block_[i] = sample < samples_.size() ? samples_[sample] * window_[i] : 0;
    }
    fft_.forward(block_, spectrum_);
}

Rows SeparationFrames::magnitudes(size_t first, size_t end) {
    Rows rows(end - first, separationBins);
    double sum = 1e-12;
    for (size_t frame = first; frame < end; ++frame) {
        transform(frame);
        for (size_t bin = 0; bin < separationBins; ++bin) {
            rows[frame - first][bin] = std::sqrt(powerOf(spectrum_[bin]));
            sum += rows[frame - first][bin];
        }
    }
    const auto gain = static_cast<float>(static_cast<double>(rows.all().size()) / sum);
    for (float& magnitude : rows.all()) magnitude = magnitude * gain + 1e-3F;
    return rows;
}

void SeparationFrames::addMasked(size_t frame, std::span<const float> mask, std::span<float> output) {
    // The squares of Hann windows a third of their length apart add up to 9/8.
    constexpr float gain = 8.0F / 9 / separationWindow;
    transform(frame);
    for (size_t bin = 0; bin < spectrum_.size(); ++bin) spectrum_[bin] *= gain * mask[std::min(bin, mask.size() - 1)];
    fft_.inverse(spectrum_, block_);
    for (size_t i = 0; i < separationWindow; ++i) {
        const size_t sample = sampleAt(frame, i);
        if (sample < output.size()) output[sample] += block_[i] * window_[i];
    }
}

}  // namespace cantoscope
