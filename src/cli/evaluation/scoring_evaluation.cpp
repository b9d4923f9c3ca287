#include "cli/evaluation/scoring_evaluation.h"

#include <map>

#include "cli/csv.h"
#include "cli/evaluation/confusion_table.h"
#include "cli/evaluation/scoring_trials.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "cli/training/augment.h"
#include "practice/exercise_text.h"
#include "practice/from_take.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {
namespace {

/// The notes that start within the row's stretch, at the pitches sung.
practice::TakeExercise readReferenceNotes(const ManifestRow& row) {
    practice::TakeExercise reference;
    std::vector<practice::TargetNote>& notes = reference.exercise.notes;
    for (const CsvRow& line : readCsv(row.truth)) {
        const auto number = [&line](size_t cell) {
            return cell < line.cells.size() ? std::strtod(line.cells[cell].c_str(), nullptr) : 0;
        };
        const Seconds onset = number(0);
        const bool inOrder = onset >= 0 && (notes.empty() || onset > reference.start + notes.back().start);
        if (!inOrder || !(number(1) >= lowestPitch && number(1) <= highestPitch) ||
            !(number(2) > 0 && onset + number(2) <= practice::longestExercise)) {
            throw UserError(row.truth,
                            format("line %d: write notes in order as onset,Hz,duration, such as 0.66,220,0.3, "
                                   "within the first %.0f seconds",
                                   line.line, practice::longestExercise));
        }
        if (onset < row.start || onset >= row.end) continue;
        if (notes.empty()) reference.start = onset;
        const Seconds start = onset - reference.start;
        if (!notes.empty()) notes.back().end = std::min(notes.back().end, start);
        notes.push_back({start, start + number(2), toSemitones(static_cast<Hertz>(number(1)))});
    }
    if (notes.empty()) throw UserError(row.truth, "it has no note in the stretch that the manifest gives");
    return reference;
}

std::vector<NoteVerdict> verdictsOn(const std::vector<ManifestRow>& rows, const Analysis& analysis) {
    std::vector<NoteVerdict> verdicts;
    for (const ManifestRow& row : rows) {
        const auto sung = row.truth.empty() ? practice::exerciseFromTake(analysis, {row.start, row.end}, concertA)
                                            : Result(readReferenceNotes(row));
        if (!sung) continue;
        if (!row.truth.empty()) tryPitches(*sung, analysis, verdicts);
        tryGoals(*sung, analysis, row, verdicts);
    }
    return verdicts;
}

void printVerdicts(const char* title, const std::vector<NoteVerdict>& verdicts, std::ostream& out) {
    std::map<std::string, std::map<std::string, size_t>> counts;
    for (const NoteVerdict& each : verdicts) ++counts[each.trial][each.verdict];
    out << "== " << title << " ==\n";
    for (const auto& [trial, byVerdict] : counts) {
        size_t total = 0;
        for (const auto& [verdict, count] : byVerdict) total += count;
        out << format("%-52s %5zu", trial.c_str(), total);
        for (const auto& [verdict, count] : byVerdict) out << "  " << verdict << ' ' << percentOf(count, total);
        out << '\n';
    }
}

}  // namespace

void evaluateScoring(const std::vector<ManifestRow>& rows, std::ostream& out) {
    // A file is analysed whole, since an attempt is never heard without what came before it.
    std::map<Path, std::vector<ManifestRow>> byFile;
    for (const ManifestRow& row : rows) byFile[row.file].push_back(row);
    const std::vector<std::pair<Path, std::vector<ManifestRow>>> files(byFile.begin(), byFile.end());
    const auto run = [&files](bool inRoom) {
        return gatherInParallel(files.size(), [&](size_t i) {
            std::vector<float> samples = readSegment({.file = files[i].first});
            Random random(i);
            if (inRoom) addSurroundings(samples, random);
            return verdictsOn(files[i].second,
                              analyzeSamples(samples, analysisRate, {}, inRoom ? Pass::Live : Pass::Refined));
        });
    };
    const std::vector<NoteVerdict> asRecorded = run(false);
    if (asRecorded.empty()) {
        throw UnusableData("no row has singing and a truth file, a vowel, or a label of register or vibrato");
    }
    printVerdicts("As recorded", asRecorded, out);
    printVerdicts("In simulated rooms and microphones, without the second pass", run(true), out);
}

}  // namespace cantoscope
