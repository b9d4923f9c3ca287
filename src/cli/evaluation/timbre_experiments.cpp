#include "cli/evaluation/timbre_experiments.h"

#include <set>

#include "cli/evaluation/confusion_table.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "learn/cross_validation.h"
#include "learn/feature_selection.h"
#include "voice/glottis/glottal_parameters.h"

namespace cantoscope {
namespace {

constexpr size_t paperFolds = 10;
constexpr size_t paperFeatureCount = 5;

using InstancePart = std::vector<float> TimbreInstance::*;

struct TimbreFeatureSet {
    std::string name;
    std::vector<InstancePart> parts;
    size_t selected;
};

std::vector<std::pair<std::string, FeatureKind>> featuresOf(const TimbreFeatureSet& set) {
    std::vector<std::pair<std::string, FeatureKind>> features;
    for (const InstancePart part : set.parts) {
        if (part == &TimbreInstance::delays) {
            for (size_t i = 1; i <= paperDelayCount; ++i)
                features.emplace_back(format("NRD%zu", i), FeatureKind::Angle);
        } else if (part == &TimbreInstance::mfcc) {
            for (size_t i = 1; i <= paperMfccCount; ++i)
                features.emplace_back(format("MFCC%zu", i), FeatureKind::Linear);
        } else {
            for (const auto& name : glottalParameterNames) features.emplace_back(name.symbol, FeatureKind::Linear);
        }
    }
    return features;
}

/// Unless `grouped`, every window is a group of its own.
Dataset timbreExamples(const std::vector<LabelledInstances>& takes, const TimbreFeatureSet& set, bool grouped) {
    Dataset examples;
    for (const LabelledInstances& take : takes) {
        for (const TimbreInstance& instance : take.instances) {
            Example example{{}, take.label, grouped ? take.group : static_cast<int>(examples.size())};
            for (const InstancePart part : set.parts) {
                example.features.insert(example.features.end(), (instance.*part).begin(), (instance.*part).end());
            }
            if (!example.features.empty()) examples.push_back(std::move(example));
        }
    }
    return examples;
}

void runTimbreExperiment(const Dataset& examples, const std::vector<Fold>& folds, const TimbreFeatureSet& set,
                         const TimbreTask& task, std::ostream& out) {
    const auto features = featuresOf(set);
    std::vector<FeatureKind> kinds(features.size());
    std::transform(features.begin(), features.end(), kinds.begin(), [](const auto& feature) { return feature.second; });
    const auto results = inParallel(folds.size(), [&](size_t fold) {
        const Dataset training = subset(examples, folds[fold].training);
        const std::vector<size_t> chosen = selectFeatures(training, kinds, set.selected);
        const NearestNeighbour classifier(training, kinds);
        ConfusionMatrix answers(task.classNames.size());
        for (const size_t i : folds[fold].testing) {
            answers.add(examples[i].label, classifier.classify(examples[i].features, chosen));
        }
        return std::pair(answers, chosen);
    });

    ConfusionMatrix matrix(task.classNames.size());
    std::vector<size_t> timesChosen(features.size());
    for (const auto& [answers, chosen] : results) {
        matrix += answers;
        for (const size_t feature : chosen) ++timesChosen[feature];
    }
    out << format("\n%s: %.1f%% of %zu windows right, mean F-measure %.3f\n  Selected in most folds:", set.name.c_str(),
                  100 * matrix.accuracy(), matrix.total(), matrix.meanFMeasure());
    for (size_t i = 0; i < features.size(); ++i) {
        if (2 * timesChosen[i] > folds.size()) out << ' ' << features[i].first;
    }
    out << '\n';
    printConfusion(matrix, task.classNames, out);
}

}  // namespace

void runTimbreExperiments(const std::vector<LabelledInstances>& takes, const TimbreTask& task, std::ostream& out) {
    const std::vector<TimbreFeatureSet> sets{
        {"NRD", {&TimbreInstance::delays}, paperFeatureCount},
        {"Glottal", {&TimbreInstance::glottal}, paperFeatureCount},
        {"MFCC", {&TimbreInstance::mfcc}, paperFeatureCount},
        {"NRD+MFCC", {&TimbreInstance::delays, &TimbreInstance::mfcc}, task.combinedFeatures}};
    for (const bool grouped : {false, true}) {
        out << "\n== Nearest neighbour, "
            << (grouped ? "on unseen " + task.groupName : "10-fold over windows of the same notes, as in the paper")
            << " ==\nFeatures are selected inside each fold. Rows are the truth, columns the answer.\n";
        for (const TimbreFeatureSet& set : sets) {
            const Dataset examples = timbreExamples(takes, set, grouped);
            const auto folds = grouped ? foldsByGroup(examples, paperFolds) : foldsByExample(examples, paperFolds);
            if (folds.empty()) {
                out << '\n'
                    << set.name << ": not run, as too few " << (grouped ? task.groupName : "windows")
                    << " have these features\n";
            } else {
                runTimbreExperiment(examples, folds, set, task, out);
            }
        }
    }
}

NumberedNames singersOf(const std::vector<ManifestRow>& rows) {
    std::set<std::string> names;
    for (const ManifestRow& row : rows) names.insert(row.singer);
    NumberedNames singers{{names.begin(), names.end()}};
    for (const ManifestRow& row : rows) {
        singers.numbers.push_back(static_cast<int>(std::distance(names.begin(), names.find(row.singer))));
    }
    return singers;
}

}  // namespace cantoscope
