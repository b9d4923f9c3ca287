#include "cli/training/register_examples.h"

#include <map>

#include "cli/parallel.h"
#include "cli/training/augment.h"
#include "cli/training/random_voice.h"
#include "cli/training/register_labels.h"
#include "dsp/biquad.h"
#include "voice/frame_spectrum.h"
#include "voice/recording_analyzer.h"
#include "voice/register/six_features.h"

namespace cantoscope {
namespace {

constexpr size_t registerCopies = 3;
constexpr Semitones registerBandWidth = 3;

struct PitchedExample {
    Example example;
    Hertz pitch;
};

template <typename LabelAt>
std::vector<PitchedExample> pitchedExamples(std::span<const float> samples, RegisterFeatures measure,
                                            const LabelAt& labelAt) {
    const std::vector<Frame> frames = analyzeSamples(samples, analysisRate, {}, Pass::Live).frames;
    auto features = measure(samples, frames);
    std::vector<PitchedExample> examples;
    for (size_t i = 0; i < frames.size(); ++i) {
        const std::optional<int> label = labelAt(frames[i].f0);
        if (label && !features[i].empty()) examples.push_back({{std::move(features[i]), *label}, frames[i].f0});
    }
    return examples;
}

/// As a dull microphone or a narrow-band headset does.
void cutTreble(std::span<float> samples, Random& random) {
    const double corner = random.logUniform(3000, 7000) / analysisRate;
    for (const double q : {0.54, 1.31}) Biquad::lowPass(corner, q).filter(samples);
}

Dataset balancedByPitch(std::vector<PitchedExample> examples, size_t mostPerBand) {
    Random(1).shuffle(examples);
    std::map<int, std::array<Dataset, 2>> bands;
    for (auto& [example, pitch] : examples) {
        bands[static_cast<int>(toSemitones(pitch) / registerBandWidth)][example.label].push_back(example);
    }
    Dataset balanced;
    for (const auto& [band, classes] : bands) {
        const size_t count = std::min({classes[0].size(), classes[1].size(), mostPerBand});
        for (const Dataset& members : classes) std::copy_n(members.begin(), count, std::back_inserter(balanced));
    }
    return balanced;
}

}  // namespace

std::vector<std::vector<float>> sixFeaturesOfFrames(std::span<const float> samples, std::span<const Frame> frames) {
    SampleHistory audio(samples.size() + 4 * SixFeatureExtractor::reach);
    audio.append(samples);
    SixFeatureExtractor extractor;
    std::vector<std::vector<float>> features(frames.size());
    for (size_t i = 0; i * hopSamples + SixFeatureExtractor::reach < samples.size(); ++i) {
        const auto six = extractor.next(audio, static_cast<int64_t>(i * hopSamples));
        if (six && frames[i].steady) features[i].assign(six->begin(), six->end());
    }
    return features;
}

std::vector<std::vector<float>> balancesOfFrames(std::span<const float> samples, std::span<const Frame> frames) {
    Spectrum spectrum = makeFrameSpectrum();
    std::vector<std::vector<float>> features(frames.size());
    for (size_t i = 0; i < frames.size(); ++i) {
        const auto window = samplesAroundFrame(samples, i);
        if (!frames[i].steady || window.empty()) continue;
        spectrum.analyze(window);
        const HarmonicBalance balance = measureHarmonicBalance(spectrum.power(), frameBinWidth, frames[i].f0);
        features[i].assign(balance.begin(), balance.end());
    }
    return features;
}

Dataset recordedRegisterExamples(const std::vector<ManifestRow>& rows, RegisterFeatures measure, size_t mostPerBand) {
    const auto copyOfRow = [&](size_t job) {
        const ManifestRow& row = rows[job / registerCopies];
        const bool altered = job % registerCopies > 0;
        Random random(job);
        const float speed = altered ? std::round(100 * random.logUniform(0.78F, 1.28F)) / 100 : 1;
        std::vector<float> samples = changeSpeed(readSegment(row), speed);
        if (altered) addSurroundings(samples, random);
        return pitchedExamples(samples, measure, [&](Hertz pitch) { return registerLabel(row, pitch / speed); });
    };
    Dataset examples = balancedByPitch(gatherInParallel(rows.size() * registerCopies, copyOfRow), mostPerBand);
    if (examples.empty()) throw UnusableData("the recordings hold no chest and head singing on similar pitches");
    return examples;
}

Dataset synthesizedRegisterExamples(size_t notes, RegisterFeatures measure, size_t mostPerBand) {
    const auto noteOf = [&](size_t job) {
        const auto label = static_cast<int>(job % 2);
        Random random(job);
        // Most notes lie where real voices have both registers.
        const Hertz pitch =
            random.chance(0.4F) ? random.logUniform(75, highestRegisterPitch) : random.logUniform(180, 620);
        SungNote note = randomNote(pitch, label == headLabel, random);
        note.length = 0.13;
        std::vector<float> samples = sing({&note, 1}, analysisRate, random.seed()).samples;
        if (random.chance(0.25F)) cutTreble(samples, random);
        if (random.chance(0.5F)) addSurroundings(samples, random);
        return pitchedExamples(samples, measure, [&](Hertz) { return label; });
    };
    return balancedByPitch(gatherInParallel(notes, noteOf), mostPerBand);
}

}  // namespace cantoscope
