#include "voice/vibrato/recogniser/descriptors.h"

#include "dsp/mel_cepstrum.h"
#include "dsp/spectrum.h"
#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr size_t energyWindow = analysisRate / 20;
constexpr size_t auditoryWindow = analysisRate / 40;
constexpr size_t auditoryFftSize = 1024;
constexpr Hertz highestAuditoryBand = 8000;

size_t hopsIn(std::span<const float> samples) { return (samples.size() + hopSamples - 1) / hopSamples; }

/// Mirrors the sound at its ends; silence there would look like a swell and a fade.
void copyAroundHop(std::span<const float> samples, size_t hop, std::span<float> block) {
    const size_t period = 2 * samples.size();
    const size_t first = hop * hopSamples + period - block.size() / 2 % period;
    for (size_t i = 0; i < block.size(); ++i) {
        const size_t place = (first + i) % period;
        block[i] = samples[std::min(place, period - 1 - place)];
    }
}

/// Hermansky's curve.
float equalLoudness(Hertz frequency) {
    const double w2 = std::pow(2 * pi * frequency, 2);
    return static_cast<float>((w2 + 56.8e6) * w2 * w2 / (std::pow(w2 + 6.3e6, 2) * (w2 + 0.38e9)));
}

std::vector<float> auditoryFilter(size_t band) {
    const float melsApart = toMel(highestAuditoryBand) / (auditoryBands + 1);
    const float centre = static_cast<float>(band + 1) * melsApart;
    std::vector<float> weights(auditoryFftSize / 2 + 1);
    for (size_t bin = 0; bin < weights.size(); ++bin) {
        const float mel = toMel(static_cast<float>(bin) * analysisRate / auditoryFftSize);
        weights[bin] = equalLoudness(fromMel(centre)) * std::max(0.0F, 1 - std::abs(mel - centre) / melsApart);
    }
    return weights;
}

}  // namespace

Contour logPitchContour(std::span<const Frame> frames) {
    Contour contour;
    contour.reserve(frames.size());
    for (const Frame& frame : frames) contour.push_back(frame.voiced() ? std::log(frame.f0) : notJudged);
    return contour;
}

Contour energyContour(std::span<const float> samples) {
    std::vector<float> window(energyWindow);
    for (size_t i = 0; i < energyWindow; ++i) {
        const float deviations = (2 * (static_cast<float>(i) + 0.5F) / energyWindow - 1) / 0.4F;
        window[i] = std::exp(-0.5F * deviations * deviations);
    }
    Contour contour(hopsIn(samples));
    std::vector<float> block(energyWindow);
    for (size_t hop = 0; hop < contour.size(); ++hop) {
        copyAroundHop(samples, hop, block);
        for (size_t i = 0; i < energyWindow; ++i) block[i] *= window[i];
        contour[hop] = std::sqrt(meanPower(block) / meanPower(window));
    }
    return contour;
}

std::vector<Contour> auditoryContours(std::span<const float> samples) {
    std::vector<std::vector<float>> filters(auditoryBands);
    for (size_t band = 0; band < auditoryBands; ++band) filters[band] = auditoryFilter(band);
    std::vector<Contour> contours(auditoryBands, Contour(hopsIn(samples)));
    Spectrum spectrum(WindowShape::Hamming, auditoryWindow, auditoryFftSize);
    std::vector<float> block(auditoryWindow);
    for (size_t hop = 0; hop < hopsIn(samples); ++hop) {
        copyAroundHop(samples, hop, block);
        spectrum.analyze(block);
        for (size_t band = 0; band < auditoryBands; ++band) {
            contours[band][hop] = std::cbrt(dot(filters[band], spectrum.power()));
        }
    }
    return contours;
}

Contour deltaContour(const Contour& contour) {
    std::vector<size_t> judged;
    for (size_t i = 0; i < contour.size(); ++i) {
        if (isJudged(contour[i])) judged.push_back(i);
    }
    Contour deltas(contour.size(), notJudged);
    for (size_t i = 0; i < judged.size(); ++i) {
        const auto rise = [&](size_t reach) {
            return contour[judged[std::min(i + reach, judged.size() - 1)]] - contour[judged[i - std::min(i, reach)]];
        };
        deltas[judged[i]] = (rise(1) + 2 * rise(2)) / 10;
    }
    return deltas;
}

}  // namespace cantoscope
