#include "take/sound_excerpts.h"

#include <numeric>
#include <utility>

#include "voice/frame.h"

namespace cantoscope {

void SoundExcerpts::read(int originalRate, int64_t first, std::span<float> out) {
    // In samples at `analysisRate`: more than half the resampler's filter, and the beat of 11025 Hz against it.
    constexpr int64_t margin = 128;
    constexpr int64_t longestBeat = 320;
    if (std::exchange(rate_, originalRate) != originalRate) resampler_.emplace(originalRate, analysisRate);
    resampler_->restart();

    // Where it can, the excerpt starts at a moment that has a sample at both rates.
    const int64_t beat = analysisRate / std::gcd(originalRate, analysisRate);
    const int64_t lead = margin + (beat <= longestBeat ? (first + (beat - 1) * margin) % beat : 0);
    output_.resize(lead + out.size());
    input_.resize((output_.size() + margin) * static_cast<uint64_t>(originalRate) / analysisRate);
    original_(std::llround(static_cast<double>(first - lead) * originalRate / analysisRate), input_);
    std::span<const float> input = input_;
    resampler_->process(input, output_);
    std::copy(output_.begin() + lead, output_.end(), out.begin());
}

}  // namespace cantoscope
