#include "learn/feature_selection.h"

#include <limits>
#include <numeric>

#include "dsp/random.h"

namespace cantoscope {
namespace {

constexpr size_t mostSelectionExamples = 600;

}  // namespace

std::vector<size_t> selectFeatures(Dataset examples, const std::vector<FeatureKind>& kinds, size_t count) {
    Random(1).shuffle(examples);
    examples.resize(std::min(examples.size(), mostSelectionExamples));
    const NearestNeighbour neighbours(examples, kinds);

    // Between each two examples, over the features chosen so far.
    std::vector<std::vector<float>> distances;
    for (const Example& one : examples) {
        std::vector<float>& row = distances.emplace_back();
        for (const Example& other : examples) {
            row.push_back(one.group == other.group ? std::numeric_limits<float>::infinity() : 0);
        }
    }
    const auto hitsWith = [&](size_t feature) {
        size_t hits = 0;
        std::vector<float> row;
        for (size_t i = 0; i < examples.size(); ++i) {
            row = distances[i];
            neighbours.addDistances(feature, examples[i].features[feature], row);
            hits += examples[std::min_element(row.begin(), row.end()) - row.begin()].label == examples[i].label;
        }
        return hits;
    };

    std::vector<size_t> left(kinds.size());
    std::iota(left.begin(), left.end(), 0);
    std::vector<size_t> chosen;
    while (chosen.size() < count && !left.empty()) {
        std::vector<size_t> hits(left.size());
        std::transform(left.begin(), left.end(), hits.begin(), hitsWith);
        const size_t best = left[std::max_element(hits.begin(), hits.end()) - hits.begin()];
        chosen.push_back(best);
        std::erase(left, best);
        for (size_t i = 0; i < examples.size(); ++i) {
            neighbours.addDistances(best, examples[i].features[best], distances[i]);
        }
    }
    return chosen;
}

}  // namespace cantoscope
