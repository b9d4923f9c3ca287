// Between samples and the frames of a separation. Frame i is centred on sample i × `separationHop`.
#pragma once

#include "dsp/fft.h"
#include "voice/isolation/dictionaries.h"

namespace cantoscope {

class SeparationFrames {
public:
    /// `samples` must outlive this.
    explicit SeparationFrames(std::span<const float> samples);

    /// Enough to cover the last sample; 0 if there is none.
    size_t count() const noexcept;
    /// The spectra of frames `first` to `end - 1`, scaled to a mean of about 1 and kept above 0.
    Rows magnitudes(size_t first, size_t end);
    /// Adds a frame to `output`, which is as long as the samples. Masks of 1 give them back, but for a
    /// slight fade over the first 10 ms.
    void addMasked(size_t frame, std::span<const float> mask, std::span<float> output);

private:
    void transform(size_t frame);
    /// Past the end of the samples for a place before their start, too.
    static size_t sampleAt(size_t frame, size_t place) noexcept {
        return frame * separationHop + place - separationWindow / 2;
    }

    std::span<const float> samples_;
    RealFft fft_{separationWindow};
    std::vector<float> window_;
    std::vector<float> block_;
    std::vector<Complex> spectrum_;
};

}  // namespace cantoscope
