#include "learn/simple_logistic.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "dsp/vector_math.h"
#include "learn/confusion_matrix.h"
#include "learn/cross_validation.h"
#include "learn/standardizer.h"

namespace cantoscope {
namespace {

// Weka's defaults.
constexpr size_t boostingFolds = 5;
constexpr size_t mostBoosts = 500;
constexpr size_t boostsWithoutGain = 50;
constexpr float largestResponse = 3;

class LogitBooster {
public:
    explicit LogitBooster(const Dataset& examples)
        : scale_(examples),
          columns_(scale_.means.size(), std::vector<float>(examples.size())),
          squares_(columns_),
          logOdds_(examples.size()),
          scaled_{.weights = std::vector<float>(columns_.size())} {
        std::vector<float> row(columns_.size());
        for (size_t i = 0; i < examples.size(); ++i) {
            scale_.apply(examples[i].features, row);
            for (size_t feature = 0; feature < row.size(); ++feature) {
                columns_[feature][i] = row[feature];
                squares_[feature][i] = row[feature] * row[feature];
            }
            signs_.push_back(examples[i].label == 1 ? 1 : -1);
            importances_.push_back(examples[i].weight);
        }
    }

    void boost() {
        std::vector<float> weights(logOdds_.size());
        std::vector<float> residuals(logOdds_.size());
        for (size_t i = 0; i < logOdds_.size(); ++i) {
            const float wrong = 1 / (1 + std::exp(std::min(signs_[i] * logOdds_[i], 30.0F)));
            residuals[i] = importances_[i] * signs_[i] * wrong;
            weights[i] = importances_[i] * wrong * std::max(1 - wrong, 1 / largestResponse);
        }
        const float totalWeight = std::accumulate(weights.begin(), weights.end(), 0.0F);
        const float meanResponse = std::accumulate(residuals.begin(), residuals.end(), 0.0F) / totalWeight;

        struct {
            size_t feature = 0;
            float slope = 0, mean = 0, explained = 0;
        } best;
        for (size_t feature = 0; feature < columns_.size(); ++feature) {
            const float sum = dot(weights, columns_[feature]);
            const float spread = dot(weights, squares_[feature]) - sum * sum / totalWeight;
            if (spread <= 1e-4F * totalWeight) continue;
            const float covariance = dot(residuals, columns_[feature]) - sum * meanResponse;
            const float slope = covariance / spread;
            if (slope * covariance > best.explained) best = {feature, slope, sum / totalWeight, slope * covariance};
        }
        const float intercept = meanResponse - best.slope * best.mean;
        for (size_t i = 0; i < logOdds_.size(); ++i) logOdds_[i] += intercept + best.slope * columns_[best.feature][i];
        scaled_.weights[best.feature] += best.slope;
        scaled_.bias += intercept;
        ++scaled_.iterations;
    }

    SimpleLogistic model() const {
        SimpleLogistic raw = scaled_;
        scale_.absorb(raw.weights, raw.bias);
        return raw;
    }

private:
    Standardizer scale_;
    std::vector<std::vector<float>> columns_, squares_;
    std::vector<float> signs_, importances_, logOdds_;
    SimpleLogistic scaled_;
};

size_t crossValidateBoosts(const Dataset& examples) {
    std::vector<Fold> folds = foldsByGroup(examples, boostingFolds);
    if (folds.empty()) folds = foldsByExample(examples, boostingFolds);
    std::vector<LogitBooster> boosters;
    boosters.reserve(folds.size());
    for (const Fold& fold : folds) boosters.emplace_back(upSampled(subset(examples, fold.training)));

    size_t best = 1;
    double bestRecall = 0;
    for (size_t boosts = 1; boosts <= std::min(mostBoosts, best + boostsWithoutGain); ++boosts) {
        ConfusionMatrix answers(2);
        for (size_t fold = 0; fold < folds.size(); ++fold) {
            boosters[fold].boost();
            const SimpleLogistic model = boosters[fold].model();
            for (const size_t i : folds[fold].testing) {
                answers.add(examples[i].label, model.logOdds(examples[i].features) > 0 ? 1 : 0);
            }
        }
        if (answers.meanRecall() <= bestRecall) continue;
        best = boosts;
        bestRecall = answers.meanRecall();
    }
    return best;
}

}  // namespace

float SimpleLogistic::logOdds(std::span<const float> features) const noexcept { return bias + dot(weights, features); }

Dataset upSampled(const Dataset& examples) {
    std::array<std::vector<size_t>, 2> classes;
    for (size_t i = 0; i < examples.size(); ++i) classes[examples[i].label].push_back(i);
    if (classes[0].size() > classes[1].size()) std::swap(classes[0], classes[1]);
    const auto& [rare, common] = classes;
    Dataset balanced = examples;
    for (size_t count = rare.size(); !rare.empty() && count < common.size(); ++count) {
        balanced.push_back(examples[rare[count % rare.size()]]);
    }
    return balanced;
}

SimpleLogistic boostLogistic(const Dataset& examples, size_t iterations) {
    LogitBooster booster(examples);
    for (size_t i = 0; i < iterations; ++i) booster.boost();
    return booster.model();
}

SimpleLogistic trainSimpleLogistic(const Dataset& examples) {
    return boostLogistic(upSampled(examples), crossValidateBoosts(examples));
}

}  // namespace cantoscope
