#include "voice/vibrato/recogniser/vibrato_features.h"

#include "dsp/vector_math.h"
#include "voice/vibrato/recogniser/functionals.h"

namespace cantoscope {
namespace {

/// Calls `add(group, name, value)` for each functional that the paper takes of such a contour.
template <typename Add>
void forEachFunctional(const Contour& contour, Descriptor descriptor, bool isDelta, const Add& add) {
    using Group = FunctionalGroup;
    const Functionals of = functionalsOf(contour);
    add(Group::Extremes, "range", of.range);
    add(Group::Extremes, "position of min.", of.minimumPosition);
    add(Group::Extremes, "position of max.", of.maximumPosition);
    add(Group::Extremes, "min. to mean", of.minimumDistance);
    add(Group::Extremes, "max. to mean", of.maximumDistance);
    if (isDelta) add(Group::Moments, "mean", of.mean);
    add(Group::Moments, "standard deviation", of.deviation);
    add(Group::Moments, "skewness", of.skewness);
    add(Group::Moments, "kurtosis", of.kurtosis);
    add(Group::DctAndCrossings, "mean crossing rate", of.meanCrossingRate);
    for (size_t k = 0; k < of.dct.size(); ++k) add(Group::DctAndCrossings, "DCT " + std::to_string(k + 1), of.dct[k]);
    add(Group::Percentiles, "IQR 1-2", of.lowerQuartileRange);
    add(Group::Percentiles, "IQR 2-3", of.upperQuartileRange);
    add(Group::Percentiles, "IQR 1-3", of.interQuartileRange);
    if (descriptor != Descriptor::Pitch) return;
    const auto spectrum = modulationSpectrum(contour);
    for (size_t k = 0; k < spectrum.size(); ++k) add(Group::Dft, "DFT " + std::to_string(k + 1), spectrum[k]);
}

/// Calls `add(feature, value)` in the one order that both the list and the values have.
template <typename Add>
void forEachVibratoFeature(std::span<const float> samples, std::span<const Frame> frames, const Add& add) {
    const auto describe = [&](Descriptor descriptor, const std::string& name, const Contour& contour) {
        for (const bool isDelta : {false, true}) {
            const auto addNamed = [&](FunctionalGroup group, const std::string& functional, float value) {
                add(VibratoFeature{descriptor, group, isDelta ? "delta " + name : name, functional}, value);
            };
            forEachFunctional(isDelta ? deltaContour(contour) : contour, descriptor, isDelta, addNamed);
        }
    };
    describe(Descriptor::Pitch, "F0", logPitchContour(frames));
    describe(Descriptor::Energy, "energy", energyContour(samples));
    const std::vector<Contour> bands = auditoryContours(samples);
    for (size_t band = 0; band < bands.size(); ++band) {
        describe(Descriptor::AuditorySpectrum, "band " + std::to_string(band + 1), bands[band]);
    }
}

}  // namespace

const std::vector<VibratoFeature>& vibratoFeatureList() {
    static const std::vector<VibratoFeature> list = [] {
        std::vector<VibratoFeature> features;
        forEachVibratoFeature({}, {}, [&](const VibratoFeature& feature, float) { features.push_back(feature); });
        return features;
    }();
    return list;
}

std::vector<float> vibratoFeatures(std::span<const float> samples, std::span<const Frame> frames) {
    const float gain = 1 / std::sqrt(meanPower(samples) + 1e-12F);
    std::vector<float> levelled(samples.begin(), samples.end());
    for (float& sample : levelled) sample *= gain;
    std::vector<float> values;
    forEachVibratoFeature(levelled, frames, [&](const VibratoFeature&, float value) { values.push_back(value); });
    return values;
}

}  // namespace cantoscope
