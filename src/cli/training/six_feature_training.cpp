#include "cli/training/six_feature_training.h"

#include "cli/parallel.h"
#include "cli/training/augment.h"
#include "cli/training/random_voice.h"
#include "cli/training/register_labels.h"
#include "voice/recording_analyzer.h"
#include "voice/register/register_tracker.h"

namespace cantoscope {
namespace {

constexpr int sixFeatureCopies = 3;
/// Bounds the number of support vectors, and so the model's size and cost.
constexpr size_t sixFeatureExamplesPerBand = 120;
constexpr Semitones sixFeatureBandWidth = 3;

struct PitchedExample {
    Example example;
    Hertz pitch;
};

template <typename LabelAt>
std::vector<PitchedExample> sixFeatureExamples(const std::vector<float>& samples, const LabelAt& labelAt) {
    const Analysis analysis = analyzeSamples(samples, analysisRate);

    SampleHistory audio(samples.size() + 4 * SixFeatureExtractor::reach);
    audio.append(samples);
    SixFeatureExtractor extractor;
    std::vector<PitchedExample> examples;
    for (size_t i = 0; i * hopSamples + SixFeatureExtractor::reach < samples.size(); ++i) {
        const auto features = extractor.next(audio, static_cast<int64_t>(i * hopSamples));
        const Frame& frame = analysis.frames[i];
        const std::optional<int> label = labelAt(frame.f0);
        if (features && label && frame.steady)
            examples.push_back({{{features->begin(), features->end()}, *label}, frame.f0});
    }
    return examples;
}

/// Copy 0 is the recording as it is. The others move its pitch, so that the registers overlap, and its surroundings.
std::vector<PitchedExample> recordedSixFeatures(const ManifestRow& row, size_t copy, Random random) {
    const float speed = copy == 0 ? 1 : std::round(100 * random.logUniform(0.78F, 1.28F)) / 100;
    std::vector<float> samples = changeSpeed(readSegment(row), speed);
    if (copy > 0) addSurroundings(samples, random);
    return sixFeatureExamples(samples, [&](Hertz pitch) { return registerLabel(row, pitch / speed); });
}

std::vector<PitchedExample> synthesizedSixFeatures(int label, Random random) {
    const SungNote note = randomNote(random.logUniform(130, 660), label == headLabel, random);
    std::vector<float> samples = sing({&note, 1}, analysisRate, random.seed()).samples;
    if (random.chance(0.5F)) addSurroundings(samples, random);
    return sixFeatureExamples(samples, [&](Hertz) { return label; });
}

/// As many of each register in each band of pitch, so that pitch says nothing about the label.
Dataset balancedByPitch(std::vector<PitchedExample> examples, size_t mostPerBand) {
    Random(1).shuffle(examples);
    std::map<int, std::array<Dataset, 2>> bands;
    for (auto& [example, pitch] : examples) {
        bands[static_cast<int>(toSemitones(pitch) / sixFeatureBandWidth)][example.label].push_back(example);
    }
    Dataset balanced;
    for (const auto& [band, classes] : bands) {
        const size_t count = std::min({classes[0].size(), classes[1].size(), mostPerBand});
        for (const Dataset& members : classes) std::copy_n(members.begin(), count, std::back_inserter(balanced));
    }
    return balanced;
}

}  // namespace

ModelFile trainSixFeatureModel(const std::vector<ManifestRow>& rows) {
    Dataset examples =
        balancedByPitch(gatherInParallel(rows.size() * sixFeatureCopies,
                                         [&](size_t job) {
                                             return recordedSixFeatures(rows[job / sixFeatureCopies],
                                                                        job % sixFeatureCopies, Random(job));
                                         }),
                        sixFeatureExamplesPerBand);
    if (examples.empty()) throw UnusableData("the recordings hold no chest and head singing on similar pitches");
    const Dataset synthesized = balancedByPitch(
        gatherInParallel(rows.size() * 2,
                         [](size_t job) { return synthesizedSixFeatures(static_cast<int>(job % 2), Random(job)); }),
        sixFeatureExamplesPerBand / 4);
    examples.insert(examples.end(), synthesized.begin(), synthesized.end());
    ModelFile file{sixFeatureModelKind, {}};
    Svm::train(examples, sixFeatureSvmSettings).save(file);
    return file;
}

}  // namespace cantoscope
