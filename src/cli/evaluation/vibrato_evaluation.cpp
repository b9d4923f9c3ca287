#include "cli/evaluation/vibrato_evaluation.h"

#include "cli/evaluation/vibrato_scores.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "learn/welch.h"

namespace cantoscope {
namespace {

struct VibratoFeatureSet {
    const char* name;
    FeatureChoice choice;
};

std::vector<VibratoFeatureSet> vibratoFeatureSets() {
    const auto allOf = [](Descriptor descriptor) {
        return [=](const VibratoFeature& feature) { return feature.descriptor == descriptor; };
    };
    const auto ofPitch = [](FunctionalGroup group) {
        return [=](const VibratoFeature& feature) {
            return feature.descriptor == Descriptor::Pitch && feature.group == group;
        };
    };
    return {
        {"F0, all", allOf(Descriptor::Pitch)},
        {"F0, DFT", ofPitch(FunctionalGroup::Dft)},
        {"F0, DCT and MCR", ofPitch(FunctionalGroup::DctAndCrossings)},
        {"F0, extremes", ofPitch(FunctionalGroup::Extremes)},
        {"F0, moments", ofPitch(FunctionalGroup::Moments)},
        {"F0, percentiles", ofPitch(FunctionalGroup::Percentiles)},
        {"auditory spectrum", allOf(Descriptor::AuditorySpectrum)},
        {"energy", allOf(Descriptor::Energy)},
        {"all", [](const VibratoFeature&) { return true; }},
        {"F0 and energy",
         [](const VibratoFeature& feature) { return feature.descriptor != Descriptor::AuditorySpectrum; }},
    };
}

/// One for each of `preprocessings`.
using RecallRow = std::array<VibratoAnswers, preprocessings.size()>;

std::string recallCells(const char* name, const RecallRow& row) {
    std::string line = format("%-20s", name);
    for (const VibratoAnswers& answers : row) line += format("%11.1f", 100 * pooled(answers.notes).meanRecall());
    return line + format("%11.1f", 100 * pooled(row.front().segments).meanRecall());
}

std::string leadCell(const SingerAnswers& recogniser, const SingerAnswers& detector) {
    const auto [low, high] = leadInterval(recogniser, detector);
    return format("   %+5.1f to %+5.1f", 100 * low, 100 * high);
}

void printRecalls(const char* condition, const VibratoTrials& trials, std::ostream& out) {
    const std::vector<VibratoFeatureSet> sets = vibratoFeatureSets();
    const std::vector<RecallRow> rows = inParallel(sets.size(), [&](size_t set) {
        RecallRow row;
        for (size_t i = 0; i < row.size(); ++i) row[i] = recogniserAnswers(trials, preprocessings[i], sets[set].choice);
        return row;
    });
    RecallRow detector;
    for (size_t i = 0; i < detector.size(); ++i) detector[i] = detectorAnswers(trials, preprocessings[i]);

    const ConfusionMatrix notes = pooled(detector.front().notes);
    out << format("%s: %zu vibrato and %zu straight notes of %zu singers; %zu segments\n\n", condition,
                  notes.examplesOf(vibratoLabel), notes.examplesOf(straightLabel), detector.front().notes.size(),
                  trials.segments.size())
        << "Unweighted average recall, %, with folds that keep singers apart (the paper's Table 3)\n"
        << "                            notes, by preprocessing     segments    lead over the detector, 95%\n"
        << "features                   none separation  band-pass       none            notes         segments\n";
    for (size_t set = 0; set < sets.size(); ++set) {
        const VibratoAnswers& plain = rows[set].front();
        out << recallCells(sets[set].name, rows[set]) << leadCell(plain.notes, detector.front().notes)
            << leadCell(plain.segments, detector.front().segments) << '\n';
    }
    out << recallCells("default detector", detector) << '\n';
}

void printRanking(const VibratoTrials& trials, Preprocessing preprocessing, const char* name, std::ostream& out) {
    constexpr size_t shown = 10;
    const std::vector<VibratoFeature>& features = vibratoFeatureList();
    std::vector<std::pair<WelchResult, size_t>> ranking;
    for (size_t i = 0; i < features.size(); ++i) {
        if (features[i].descriptor != Descriptor::Pitch) continue;
        std::array<std::vector<float>, 2> values;
        for (const VibratoInstance& note : trials.instances)
            values[note.label].push_back(note.after(preprocessing).features[i]);
        ranking.emplace_back(welchTest(values[vibratoLabel], values[straightLabel]), i);
    }
    std::stable_sort(ranking.begin(), ranking.end(),
                     [](const auto& a, const auto& b) { return std::abs(a.first.t) > std::abs(b.first.t); });
    out << "\nWelch's test, vibrato against straight, " << name << " (the paper's Table 4)\n"
        << format("%-10s%-20s%10s%8s\n", "contour", "functional", "p", "t");
    for (const auto& [test, i] : std::span(ranking).first(shown)) {
        out << format("%-10s%-20s%10.1e%8.1f\n", features[i].contour.c_str(), features[i].functional.c_str(), test.p,
                      test.t);
    }
}

void printVibratoTables(const char* condition, const VibratoTrials& trials, std::ostream& out) {
    printRecalls(condition, trials, out);
    printRanking(trials, Preprocessing::None, "no preprocessing", out);
    printRanking(trials, Preprocessing::BandPass, "band-pass", out);
}

}  // namespace

void evaluateVibrato(const std::vector<ManifestRow>& rows, const std::vector<ManifestRow>& backing, std::ostream& out) {
    const std::vector<VibratoTake> takes = vibratoTakes(rows);
    const std::vector<std::vector<float>> tracks = readBackingTracks(backing);
    printVibratoTables("As recorded", vibratoTrials(takes, {}), out);
    if (!tracks.empty())
        printVibratoTables("With backing as loud as the voice", vibratoTrials(takes, tracks), out << '\n');
    out << "\nThe notes' bounds and the pass bands come from the pitch of the voice alone; the paper set both by "
           "hand.\n"
        << "Segments are the manifest's rows, judged with no such help: vibrato if marked on over 30% of voiced "
           "frames.\n";
}

}  // namespace cantoscope
