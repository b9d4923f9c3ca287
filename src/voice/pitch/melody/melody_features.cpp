#include "voice/pitch/melody/melody_features.h"

namespace cantoscope {
namespace {

constexpr int describedHarmonics = 10;
/// Where a lower pitch would have harmonics that this one does not.
constexpr std::array<float, 7> betweenHarmonics{0.5F, 1.5F, 2.5F, 3.5F, 2.0F / 3, 4.0F / 3, 5.0F / 3};
constexpr std::array<Hertz, 6> combBandEdges{0, 700, 1400, 2400, 3600, 5600};
constexpr int mostCombHarmonics = 36;

/// The share of the way to a louder and to a softer frame that each follower moves.
constexpr float loudnessRise = 0.03F;
constexpr float loudnessFall = 0.002F;
constexpr float backgroundRise = 0.03F;
constexpr float backgroundFall = 0.15F;
/// The loudness lies no further than this under the frame's level, as it would after a silence.
constexpr Decibels largestSurprise = 8;

}  // namespace

void MelodyFeatures::followBackground(Decibels level) noexcept {
    const float atFirst = 1 / static_cast<float>(++frames_);
    level_ = level;
    loudness_ += (level - loudness_) * std::max(atFirst, level > loudness_ ? loudnessRise : loudnessFall);
    loudness_ = std::max(loudness_, level - largestSurprise);
    for (size_t k = 0; k < background_.size(); ++k) {
        const Decibels gap = std::max(longer_.levels()[k], loudness_ - 60) - background_[k];
        background_[k] += gap * std::max(atFirst, gap > 0 ? backgroundRise : backgroundFall);
    }
}

ContourPoint MelodyFeatures::pointOf(const SalientPitch& pitch) const noexcept {
    constexpr int harmonics = 6;
    ContourPoint point{toSemitones(pitch.f0), pitch.salience, 0, 0};
    for (int number = 1; number <= harmonics; ++number) {
        point.prominence += PeakSpectrum::valueAt(shorter_.prominences(), number * pitch.f0) / harmonics;
        point.level += PeakSpectrum::valueAt(shorter_.levels(), number * pitch.f0) / harmonics;
    }
    return point;
}

void MelodyFeatures::describe(const SalientPitch& pitch, const CandidateContour& contour,
                              DescribedPitch& described) const noexcept {
    described.f0 = pitch.f0;
    float* out = described.features.data();
    const auto relative = [this](Decibels level) { return std::max(level - loudness_, -60.0F); };
    const auto novelty = [this](Hertz at) {
        return std::clamp(PeakSpectrum::valueAt(longer_.levels(), at) - PeakSpectrum::valueAt(background_, at), -20.0F,
                          30.0F);
    };
    for (int number = 1; number <= describedHarmonics; ++number) {
        const Hertz at = number * pitch.f0;
        *out++ = relative(PeakSpectrum::valueAt(shorter_.levels(), at));
        *out++ = PeakSpectrum::valueAt(shorter_.prominences(), at);
        *out++ = PeakSpectrum::valueAt(longer_.prominences(), at);
        *out++ = novelty(at);
        *out++ = std::sqrt(std::min(std::abs(longer_.peakNear(at).frequency - at), 30.0F));
    }
    for (const float multiple : betweenHarmonics)
        *out++ = PeakSpectrum::valueAt(shorter_.prominences(), multiple * pitch.f0);
    *out++ = relative(PeakSpectrum::valueAt(shorter_.levels(), 0.5F * pitch.f0));
    *out++ = relative(PeakSpectrum::valueAt(shorter_.levels(), 1.5F * pitch.f0));

    int number = 1;
    for (size_t band = 1; band < combBandEdges.size(); ++band) {
        Decibels contrast = 0;
        Decibels fresh = 0;
        Decibels strongest = silenceLevel - 60;
        float count = 0.5F;
        for (; number * pitch.f0 < combBandEdges[band] && number <= mostCombHarmonics; ++number, ++count) {
            const Decibels level = PeakSpectrum::valueAt(shorter_.levels(), number * pitch.f0);
            contrast += level - PeakSpectrum::valueAt(shorter_.levels(), (number + 0.5F) * pitch.f0);
            fresh += novelty(number * pitch.f0);
            strongest = std::max(strongest, level);
        }
        *out++ = contrast / count;
        *out++ = fresh / count;
        *out++ = relative(strongest);
    }

    *out++ = toSemitones(pitch.f0);
    *out++ = pitch.salience;
    *out++ = pitch.voicing;
    *out++ = relative(level_);
    // How it stands to the frame's most salient pitch: the same, an octave or a fifth from it, or unrelated.
    const float octaves = std::log2(pitch.f0 / pitches_[0].f0);
    *out++ = std::clamp(octaves, -2.0F, 2.0F);
    const float ratio = std::exp2(std::abs(octaves));
    *out++ = std::min(0.1F, std::abs(ratio / std::round(ratio) - 1));
    *out++ = std::min(0.1F, std::abs(2 * ratio / std::round(2 * ratio) - 1));
    *out++ = std::log(static_cast<float>(&described - pitches_.data()) + 1);
    contour.describe(std::span(described.features).last<CandidateContour::featureCount>());
}

std::span<const DescribedPitch> MelodyFeatures::next(const SampleHistory& audio, int64_t centre,
                                                     std::span<const float> power) noexcept {
    longSpectrum_.analyze(audio.around(centre, longWindowLength));
    longer_.take(longSpectrum_.power());
    shorter_.take(power);
    followBackground(levelAround(audio, centre));

    const std::span salient = sum_.find(longer_, shorter_);
    const auto before = contours_;
    for (size_t i = 0; i < salient.size(); ++i) {
        contours_[i] = CandidateContour(pointOf(salient[i]), std::span(before).first(contourCount_));
        describe(salient[i], contours_[i], pitches_[i]);
    }
    contourCount_ = salient.size();
    return std::span(pitches_).first(salient.size());
}

}  // namespace cantoscope
