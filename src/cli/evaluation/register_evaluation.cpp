#include "cli/evaluation/register_evaluation.h"

#include <map>
#include <numeric>

#include "cli/evaluation/register_coverage.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "cli/training/register_examples.h"
#include "cli/training/register_labels.h"
#include "cli/training/register_training.h"
#include "dsp/random.h"
#include "learn/confusion_matrix.h"
#include "learn/cross_validation.h"
#include "voice/recording_analyzer.h"
#include "voice/register/held_tones.h"

namespace cantoscope {
namespace {

/// The paper's tones last 0.309 s, and its frames of 30 ms do not overlap.
constexpr size_t paperToneFrames = 31;
constexpr size_t paperFrameStride = 3;
constexpr size_t mostTonesPerRegister = 80;
constexpr size_t paperRegisterFolds = 4;
constexpr uint32_t registerRepeats = 10;

struct PaperTone {
    std::string singer;
    Dataset frames;
};

std::vector<PaperTone> paperTonesOf(const ManifestRow& row) {
    const std::vector<float> samples = readSegment(row);
    const Analysis analysis = analyzeSamples(samples, analysisRate);
    const auto features = sixFeaturesOfFrames(samples, analysis.frames);
    std::vector<PaperTone> tones;
    for (const HeldTone& held : findHeldTones(samples, analysis)) {
        const auto label = registerLabel(row, held.pitch);
        if (!label) continue;
        PaperTone tone{row.singer, {}};
        const size_t length = std::min(paperToneFrames, held.frames.size());
        for (size_t i = 0; i < length; i += paperFrameStride) {
            const auto& measured = features[held.frames[(held.frames.size() - length) / 2 + i]];
            if (!measured.empty()) tone.frames.push_back({measured, *label});
        }
        if (!tone.frames.empty()) tones.push_back(std::move(tone));
    }
    return tones;
}

/// As many of each register.
std::vector<PaperTone> choosePaperTones(std::vector<PaperTone> tones) {
    Random(1).shuffle(tones);
    const auto firstHead = std::stable_partition(
        tones.begin(), tones.end(), [](const PaperTone& tone) { return tone.frames[0].label == chestLabel; });
    const size_t count = std::min<size_t>({mostTonesPerRegister, static_cast<size_t>(firstHead - tones.begin()),
                                           static_cast<size_t>(tones.end() - firstHead)});
    if (count < paperRegisterFolds)
        throw UnusableData("it needs at least four held notes labelled chest, and four labelled head");
    std::vector<PaperTone> chosen(tones.begin(), tones.begin() + static_cast<ptrdiff_t>(count));
    std::copy_n(firstHead, count, std::back_inserter(chosen));
    return chosen;
}

template <typename GroupOf>
Dataset framesOfTones(const std::vector<PaperTone>& tones, const GroupOf& groupOf) {
    Dataset examples;
    for (size_t i = 0; i < tones.size(); ++i) {
        for (const Example& frame : tones[i].frames)
            examples.push_back({frame.features, frame.label, static_cast<int>(groupOf(i))});
    }
    return examples;
}

/// In percent. A fold that would learn from one register alone is left out.
double svmAccuracy(const Dataset& examples, const std::vector<Fold>& folds) {
    ConfusionMatrix answers(2);
    for (const Fold& fold : folds) {
        const Dataset training = subset(examples, fold.training);
        if (std::all_of(training.begin(), training.end(),
                        [&](const Example& other) { return other.label == training[0].label; }))
            continue;
        const Svm machine = Svm::train(training, sixFeatureSvmSettings);
        for (const size_t i : fold.testing)
            answers.add(examples[i].label, machine.distance(examples[i].features) > 0 ? headLabel : chestLabel);
    }
    return answers.total() == 0 ? std::nan("") : 100 * answers.accuracy();
}

template <typename Run>
std::string repeatedAccuracy(const Run& run) {
    const std::vector<double> results = inParallel(registerRepeats, run);
    const double mean = std::accumulate(results.begin(), results.end(), 0.0) / registerRepeats;
    double variance = 0;
    for (const double result : results) variance += (result - mean) * (result - mean) / (registerRepeats - 1);
    return format("%5.1f%% ± %.1f\n", mean, std::sqrt(variance));
}

}  // namespace

void evaluateRegister(const std::vector<ManifestRow>& rows, std::ostream& out) {
    std::vector<PaperTone> tones =
        choosePaperTones(gatherInParallel(rows.size(), [&](size_t i) { return paperTonesOf(rows[i]); }));
    const Dataset byTone = framesOfTones(tones, [](size_t i) { return i; });
    std::map<std::string, size_t> singers;
    const Dataset bySinger =
        framesOfTones(tones, [&](size_t i) { return singers.emplace(tones[i].singer, singers.size()).first->second; });

    out << format("The six features and an RBF SVM, trained here: %zu frames of %zu tones by %zu singers\n",
                  byTone.size(), tones.size(), singers.size());
    out << "  frame-wise 4-fold    " << repeatedAccuracy([&](size_t repeat) {
        return svmAccuracy(byTone, foldsByExample(byTone, paperRegisterFolds, repeat + 1));
    });
    out << "  tone-wise 4-fold     " << repeatedAccuracy([&](size_t repeat) {
        // Each register is shuffled apart, so that every fold gets both.
        std::array<std::vector<size_t>, 2> places;
        Random random(repeat + 1);
        const size_t half = tones.size() / 2;
        for (auto& order : places) {
            order.resize(half);
            std::iota(order.begin(), order.end(), 0);
            random.shuffle(order);
        }
        const Dataset dealt =
            framesOfTones(tones, [&](size_t i) { return places[i / half][i % half] % paperRegisterFolds; });
        return svmAccuracy(dealt, foldsByGroup(dealt, paperRegisterFolds));
    });
    out << format("  leave one tone out   %5.1f%%\n", svmAccuracy(byTone, foldsByGroup(byTone, tones.size())));
    const double unseen = svmAccuracy(bySinger, foldsByGroup(bySinger, singers.size()));
    out << "  leave one singer out " << (std::isnan(unseen) ? "needs more singers\n" : format("%5.1f%%\n", unseen));
    printRegisterCoverage(rows, out);
}

}  // namespace cantoscope
