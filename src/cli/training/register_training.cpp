#include "cli/training/register_training.h"

#include "cli/training/register_examples.h"
#include "dsp/random.h"
#include "voice/register/register_model.h"

namespace cantoscope {
namespace {

/// Only synthesised voices sing both registers on every vowel and pitch, so they carry most of the weight.
constexpr float synthesizedRegisterShare = 0.7F;
/// Every feature is blurred by this much, which keeps the network from learning one microphone or one synthesiser.
constexpr Decibels balanceBlur = 5.5F;
constexpr size_t blurredBalanceCount = 400000;

}  // namespace

ModelFile trainRegisterModel(const std::vector<ManifestRow>& rows) {
    const Dataset recorded = recordedRegisterExamples(rows, balancesOfFrames, 2400);
    const Dataset synthesized = synthesizedRegisterExamples(14000, balancesOfFrames, 10000);
    Random random(1);
    Dataset examples;
    while (examples.size() < blurredBalanceCount) {
        const Dataset& source = random.chance(synthesizedRegisterShare) ? synthesized : recorded;
        examples.push_back(source[random.below(source.size())]);
        for (Decibels& feature : examples.back().features) feature += balanceBlur * random.normal();
    }
    ModelFile file{balanceModelKind, {}};
    Network::train(examples, 2, {.hidden = {32}, .epochs = 3, .learningRate = 0.005F, .weightDecay = 5e-4F}).save(file);
    return file;
}

ModelFile trainSixFeatureModel(const std::vector<ManifestRow>& rows) {
    // Few examples, since their number bounds the support vectors, and so the model's size and cost.
    Dataset examples = recordedRegisterExamples(rows, sixFeaturesOfFrames, 120);
    const Dataset synthesized = synthesizedRegisterExamples(800, sixFeaturesOfFrames, 25);
    examples.insert(examples.end(), synthesized.begin(), synthesized.end());
    ModelFile file{sixFeatureModelKind, {}};
    Svm::train(examples, sixFeatureSvmSettings).save(file);
    return file;
}

}  // namespace cantoscope
