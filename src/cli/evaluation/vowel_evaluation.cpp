#include "cli/evaluation/vowel_evaluation.h"

#include "cli/evaluation/confusion_table.h"
#include "cli/evaluation/timbre_experiments.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "cli/training/augment.h"
#include "cli/training/vowel_training.h"
#include "learn/cross_validation.h"
#include "voice/recording_analyzer.h"
#include "voice/timbre/vowel_tracker.h"

namespace cantoscope {
namespace {

constexpr size_t vowelModelFolds = 5;
constexpr size_t vowelAnswers = vowelCount + 1;
/// C4 and C5.
constexpr std::array<Hertz, 2> vowelPitchBorders{254, 508};

struct MeasuredVowel {
    VowelTake asRecorded;
    VowelTake inRoom;
    std::vector<TimbreInstance> instances;
};

MeasuredVowel measureVowelRow(const ManifestRow& row, Random random) {
    std::vector<float> samples = readSegment(row);
    MeasuredVowel measured{measureVowelTake(row.vowel, samples, analyzeSamples(samples, analysisRate).frames)};
    measured.instances = timbreInstances(samples, measured.asRecorded.frames);
    addSurroundings(samples, random);
    measured.inRoom = measureVowelTake(row.vowel, samples, analyzeSamples(samples, analysisRate).frames);
    return measured;
}

class VowelTally {
public:
    void add(const VowelTake& take, VowelTracker tracker) {
        const auto truth = static_cast<size_t>(take.vowel);
        std::array<size_t, vowelAnswers> votes{};
        for (size_t i = 0; i < take.frames.size(); ++i) {
            const auto answer = static_cast<size_t>(tracker.next(take.harmonics[i], take.frames[i]));
            if (!take.frames[i].voiced()) continue;
            ++votes[answer];
            const Hertz f0 = take.frames[i].f0;
            bands_[(f0 >= vowelPitchBorders[0]) + (f0 >= vowelPitchBorders[1])].add(truth, answer);
        }
        const auto most = static_cast<size_t>(std::max_element(votes.begin(), votes.end() - 1) - votes.begin());
        takes_.add(truth, votes[most] > 0 ? most : vowelCount);
    }

    void print(const char* title, std::ostream& out) const {
        ConfusionMatrix frames(vowelAnswers);
        for (const ConfusionMatrix& band : bands_) frames += band;
        out << format("\n%s: %.1f%% of %zu takes right, by their most frequent answer\n", title,
                      100 * takes_.accuracy(), takes_.total());
        printFrames("Voiced frames", frames, out);
        printFrames("  below C4", bands_[0], out);
        printFrames("  C4 to B4", bands_[1], out);
        printFrames("  C5 and up", bands_[2], out);
        printConfusion(frames, {"a", "e", "i", "o", "u", "none"}, out);
    }

private:
    static void printFrames(const char* title, const ConfusionMatrix& frames, std::ostream& out) {
        size_t right = 0;
        size_t named = frames.total();
        for (size_t vowel = 0; vowel < vowelCount; ++vowel) {
            right += frames.count(vowel, vowel);
            named -= frames.count(vowel, vowelCount);
        }
        out << format("  %-14s %7zu, named %6s, right when named %6s\n", title, frames.total(),
                      percentOf(named, frames.total()).c_str(), percentOf(right, named).c_str());
    }

    ConfusionMatrix takes_{vowelAnswers};
    std::vector<ConfusionMatrix> bands_{vowelPitchBorders.size() + 1, ConfusionMatrix(vowelAnswers)};
};

/// Row i is judged by `trackers[i]`.
void printTrackerResults(const std::vector<MeasuredVowel>& measured, const std::vector<const VowelTracker*>& trackers,
                         std::ostream& out) {
    VowelTally asRecorded;
    VowelTally inRoom;
    for (size_t i = 0; i < measured.size(); ++i) {
        asRecorded.add(measured[i].asRecorded, *trackers[i]);
        inRoom.add(measured[i].inRoom, *trackers[i]);
    }
    asRecorded.print("As recorded", out);
    inRoom.print("In simulated rooms and microphones", out);
}

void evaluateRetrainedTracker(const std::vector<MeasuredVowel>& measured, const std::vector<int>& singers,
                              std::ostream& out) {
    Dataset rows;
    for (const int singer : singers) rows.push_back({.group = singer});
    const std::vector<Fold> folds = foldsByGroup(rows, vowelModelFolds);
    if (folds.empty()) throw UnusableData("it takes two or more singers");
    const auto trained = inParallel(folds.size(), [&](size_t fold) {
        std::vector<const VowelTake*> training;
        for (const size_t i : folds[fold].training) training.push_back(&measured[i].asRecorded);
        return std::make_unique<VowelTracker>(trainVowelNetwork(training));
    });
    std::vector<const VowelTracker*> trackers(measured.size());
    for (size_t fold = 0; fold < folds.size(); ++fold) {
        for (const size_t i : folds[fold].testing) trackers[i] = trained[fold].get();
    }
    printTrackerResults(measured, trackers, out);
}

}  // namespace

void evaluateVowel(const std::vector<ManifestRow>& rows, std::ostream& out) {
    const std::vector<ManifestRow> named = rowsWithVowels(rows);
    const auto measured = inParallel(named.size(), [&](size_t i) { return measureVowelRow(named[i], Random(i)); });
    if (std::all_of(measured.begin(), measured.end(), [](const auto& row) { return row.instances.empty(); })) {
        throw UnusableData("the recordings hold no note that is held for 200 ms");
    }
    const NumberedNames singers = singersOf(named);
    std::vector<LabelledInstances> takes;
    for (size_t i = 0; i < named.size(); ++i) {
        takes.push_back({measured[i].instances, static_cast<int>(named[i].vowel), singers.numbers[i]});
    }
    out << format("Vowels: %zu takes, %zu singers\n", named.size(), singers.distinct.size());
    runTimbreExperiments(takes, {{"a", "e", "i", "o", "u"}, "singers", 10}, out);

    out << "\n== The app's method, trained afresh and tested on unseen singers ==\n";
    try {
        evaluateRetrainedTracker(measured, singers.numbers, out);
    } catch (const UnusableData& fault) {
        out << "Not run: " << fault.what() << '\n';
    }
    out << "\n== The model that ships; this flatters it if it learnt from these singers ==\n";
    const VowelTracker shipped;
    printTrackerResults(measured, std::vector(measured.size(), &shipped), out);
}

}  // namespace cantoscope
