#include "dsp/mel_cepstrum.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

/// 60 dB below the strongest band, so that the noise of an empty band does not count.
constexpr float melBandFloor = 1e-6F;

}  // namespace

MelCepstrum::MelCepstrum(size_t bands, Hertz low, Hertz high) : levels_(bands) {
    for (size_t i = 0; i < bands + 2; ++i) {
        edges_.push_back(fromMel(std::lerp(toMel(low), toMel(high), static_cast<float>(i) / (bands + 1))));
    }
    for (size_t order = 1; order < bands; ++order) {
        for (size_t band = 0; band < bands; ++band) {
            cosines_.push_back(static_cast<float>(std::sqrt(2) / bands * std::cos(pi * order * (band + 0.5) / bands)));
        }
    }
}

void MelCepstrum::analyze(std::span<const float> power, Hertz firstBin, Hertz binWidth,
                          std::span<float> coefficients) noexcept {
    float strongest = 1e-30F;
    for (size_t band = 0; band < levels_.size(); ++band) {
        const Hertz low = edges_[band];
        const Hertz centre = edges_[band + 1];
        const Hertz high = edges_[band + 2];
        float sum = 0;
        const auto first = static_cast<size_t>(std::max(0.0F, std::ceil((low - firstBin) / binWidth)));
        for (size_t k = first; k < power.size(); ++k) {
            const Hertz frequency = firstBin + k * binWidth;
            if (frequency >= high) break;
            sum += power[k] * std::min((frequency - low) / (centre - low), (high - frequency) / (high - centre));
        }
        levels_[band] = sum;
        strongest = std::max(strongest, sum);
    }
    for (float& level : levels_) level = powerToDecibels(level / strongest + melBandFloor);
    for (size_t i = 0; i < coefficients.size(); ++i) {
        coefficients[i] = dot(levels_, std::span(cosines_).subspan(i * levels_.size()));
    }
}

}  // namespace cantoscope
