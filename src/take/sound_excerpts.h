// Any stretch of a recording at the analysis rate, made on demand from the sound at its own rate.
#pragma once

#include <functional>
#include <optional>

#include "dsp/resampler.h"

namespace cantoscope {

class SoundExcerpts {
public:
    /// Fills `out` from sample `first` on, with zeros outside the recording.
    using Original = std::function<void(int64_t first, std::span<float> out)>;

    explicit SoundExcerpts(Original original) : original_(std::move(original)) {}

    /// `first` counts at `analysisRate`. At the usual rates this gives what resampling the whole would, and at others
    /// it is early or late by up to half a sample.
    void read(int originalRate, int64_t first, std::span<float> out);

private:
    Original original_;
    int rate_ = 0;
    std::optional<Resampler> resampler_;
    std::vector<float> input_;
    std::vector<float> output_;
};

}  // namespace cantoscope
