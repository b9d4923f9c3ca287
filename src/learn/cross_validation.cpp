#include "learn/cross_validation.h"

#include <map>
#include <numeric>

#include "dsp/random.h"

namespace cantoscope {
namespace {

/// Example i is tested in fold `turns[i] % count`.
std::vector<Fold> dealFolds(const std::vector<size_t>& turns, size_t count) {
    if (count < 2) return {};
    std::vector<Fold> folds(count);
    for (size_t fold = 0; fold < count; ++fold) {
        for (size_t i = 0; i < turns.size(); ++i) {
            (turns[i] % count == fold ? folds[fold].testing : folds[fold].training).push_back(i);
        }
    }
    return folds;
}

}  // namespace

std::vector<Fold> foldsByExample(const Dataset& examples, size_t count, uint32_t seed) {
    std::vector<size_t> order(examples.size());
    std::iota(order.begin(), order.end(), 0);
    Random(seed).shuffle(order);
    std::stable_sort(order.begin(), order.end(),
                     [&](size_t a, size_t b) { return examples[a].label < examples[b].label; });
    std::vector<size_t> turns(examples.size());
    for (size_t turn = 0; turn < order.size(); ++turn) turns[order[turn]] = turn;
    return dealFolds(turns, std::min(count, examples.size()));
}

std::vector<Fold> foldsByGroup(const Dataset& examples, size_t count) {
    std::map<int, size_t> turnOfGroup;
    for (const Example& example : examples) turnOfGroup[example.group] = 0;
    size_t next = 0;
    for (auto& [group, turn] : turnOfGroup) turn = next++;
    std::vector<size_t> turns;
    for (const Example& example : examples) turns.push_back(turnOfGroup[example.group]);
    return dealFolds(turns, std::min(count, turnOfGroup.size()));
}

Dataset subset(const Dataset& examples, const std::vector<size_t>& indices) {
    Dataset chosen;
    chosen.reserve(indices.size());
    for (const size_t index : indices) chosen.push_back(examples[index]);
    return chosen;
}

}  // namespace cantoscope
