#include <gtest/gtest.h>

#include <sstream>

#include "cli/evaluation/singer_evaluation.h"
#include "cli/evaluation/vowel_evaluation.h"
#include "cli/training/vowel_training.h"
#include "support/scratch.h"
#include "take/wav_writer.h"
#include "voice/synth/singer.h"
#include "voice/timbre/vowel_tracker.h"

namespace cantoscope {
namespace {

/// Two singers, with a take for each of `vowels`.
std::vector<ManifestRow> recordTwoSingers(const ScratchFolder& folder, std::string_view vowels, Seconds length) {
    std::vector<ManifestRow> rows;
    for (const bool first : {true, false}) {
        for (size_t i = 0; i < vowels.size(); ++i) {
            const Vowel vowel = vowelNamed(vowels.substr(i, 1));
            const SungNote note{(first ? 165.0F : 208.0F) + i, length, first ? chestSource : headSource,
                                tractFor(vowel, first ? 1.04F : 1.14F)};
            const Path file = folder.write(std::to_string(rows.size()) + ".wav",
                                           encodeWav(sing({&note, 1}, analysisRate).samples, analysisRate));
            rows.push_back({file, first ? "Zoë %s" : "Ann", "", vowel});
        }
    }
    return rows;
}

template <typename Evaluate>
std::string timbreReport(const Evaluate& evaluate, const std::vector<ManifestRow>& rows) {
    std::ostringstream out;
    try {
        evaluate(rows, out);
    } catch (const UnusableData& fault) {
        return std::string("refused: ") + fault.what();
    }
    return out.str();
}

/// The number that follows `label` in the part of `report` under `heading`.
double figureUnder(const std::string& report, const std::string& heading, const std::string& label) {
    return std::stod(report.substr(report.find(label, report.find(heading))).substr(label.size()));
}

TEST(VowelEvaluationSlow, RunsBothProtocolsAndTheAppsMethod) {
    const ScratchFolder folder;
    const std::string report = timbreReport(evaluateVowel, recordTwoSingers(folder, "aeiou", 0.8));
    for (const char* set : {"\nNRD: ", "\nGlottal: ", "\nMFCC: ", "\nNRD+MFCC: "}) {
        EXPECT_GT(figureUnder(report, "as in the paper", set), 80) << report;
    }
    EXPECT_LT(figureUnder(report, "on unseen singers", "\nNRD: "), figureUnder(report, "as in the paper", "\nNRD: "));
    EXPECT_GE(figureUnder(report, "trained afresh", "As recorded: "), 60) << report;
    EXPECT_GE(figureUnder(report, "that ships", "As recorded: "), 90) << report;
}

TEST(VowelEvaluationSlow, SaysWhatAManifestLacks) {
    const ScratchFolder folder;
    std::vector<ManifestRow> rows = recordTwoSingers(folder, "ae", 0.3);
    EXPECT_TRUE(
        mentions(timbreReport(evaluateVowel, rows), "Not run: there is no steady singing to learn the vowel i"));
    EXPECT_THROW(trainVowelModel(rows), UnusableData);
    rows.resize(2);
    EXPECT_TRUE(mentions(timbreReport(evaluateVowel, rows), "Not run: it takes two or more singers"));
    for (ManifestRow& row : rows) row.end = 0.1;
    EXPECT_TRUE(mentions(timbreReport(evaluateVowel, rows), "refused: the recordings hold no note"));
    for (ManifestRow& row : rows) row.vowel = Vowel::None;
    EXPECT_EQ(timbreReport(evaluateVowel, rows), "refused: no row names a vowel");
}

TEST(VowelTrainingSlow, WritesTheSameLoadableModelEachTime) {
    const ScratchFolder folder;
    const std::vector<ManifestRow> rows = recordTwoSingers(folder, "aeiou", 0.12);
    const std::string text = formatModelFile(trainVowelModel(rows));
    EXPECT_EQ(text, formatModelFile(trainVowelModel(rows)));
    EXPECT_TRUE(Network::load(*parseModelFile(text), VowelFeatures{}.size(), vowelCount));
}

TEST(SingerEvaluationSlow, TellsTwoSingersApartOnUnseenTakes) {
    const ScratchFolder folder;
    const std::string report = timbreReport(evaluateSinger, recordTwoSingers(folder, "aaa", 2.4));
    EXPECT_EQ(figureUnder(report, "on unseen takes", "\nNRD+MFCC: "), 100) << report;
    EXPECT_TRUE(mentions(report, "Zoë %s"));
    EXPECT_TRUE(mentions(report, "all       2          100.0%     0.0%     0.0%   100.0%     0.0%   100.0%")) << report;
}

TEST(SingerEvaluation, SaysWhatAManifestLacks) {
    const ScratchFolder folder;
    std::vector<ManifestRow> rows = recordTwoSingers(folder, "a", 0.4);
    EXPECT_TRUE(mentions(timbreReport(evaluateSinger, rows), "0 of 2 takes hold enough singing"));
    rows[0].singer.clear();
    EXPECT_EQ(timbreReport(evaluateSinger, rows), "refused: it names fewer than two singers");
}

}  // namespace
}  // namespace cantoscope
