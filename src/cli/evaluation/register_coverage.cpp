#include "cli/evaluation/register_coverage.h"

#include <map>

#include "cli/parallel.h"
#include "cli/text.h"
#include "cli/training/register_labels.h"
#include "cli/whole_sound.h"
#include "voice/recording_analyzer.h"
#include "voice/register/reading.h"

namespace cantoscope {
namespace {

/// For each register, its frames' scores with the sign turned so that positive is right.
using SignedScores = std::array<std::vector<float>, 2>;

SignedScores scoreRegisterRows(const std::vector<ManifestRow>& rows, const RegisterModel& model) {
    std::map<Path, std::vector<const ManifestRow*>> rowsByFile;
    for (const ManifestRow& row : rows) rowsByFile[row.file].push_back(&row);
    const std::vector<std::pair<Path, std::vector<const ManifestRow*>>> files(rowsByFile.begin(), rowsByFile.end());
    const auto labelledScores = gatherInParallel(files.size(), [&](size_t file) {
        const std::vector<Frame> frames = analyzeSamples(readAudio(files[file].first), analysisRate, {model}).frames;
        std::vector<std::pair<int, float>> found;
        for (const ManifestRow* row : files[file].second) {
            for (size_t i = 0; i < frames.size(); ++i) {
                if (frameTime(i) < row->start || frameTime(i) >= row->end || !isJudged(frames[i].registerScore))
                    continue;
                if (const auto label = registerLabel(*row, frames[i].f0))
                    found.emplace_back(*label, frames[i].registerScore);
            }
        }
        return found;
    });
    SignedScores scores;
    for (const auto& [label, score] : labelledScores) scores[label].push_back(label == headLabel ? score : -score);
    return scores;
}

/// The share of frames whose score is at least `low` and under `high` in size, and the share of those that are right.
std::string coverageCells(const SignedScores& scores, float low, float high) {
    double covered = 0;
    double right = 0;
    for (const auto& ofRegister : scores) {
        for (const float score : ofRegister) {
            if (std::abs(score) < low || std::abs(score) >= high) continue;
            covered += 0.5 / static_cast<double>(ofRegister.size());
            right += score > 0 ? 0.5 / static_cast<double>(ofRegister.size()) : 0;
        }
    }
    return format("%9.1f%%", 100 * covered) + (covered > 0 ? format("%7.1f%%", 100 * right / covered) : "       -");
}

}  // namespace

void printRegisterCoverage(const std::vector<ManifestRow>& rows, std::ostream& out) {
    const SignedScores standard = scoreRegisterRows(rows, {});
    const SignedScores sixFeature = scoreRegisterRows(rows, *RegisterModel::choose(sixFeatureChoice));
    out << "\nThe shipped models, frame by frame. They learned from VocalSet; any other singer is unseen.\n"
           "                           default       six-feature\n"
           "  score           coverage   right  coverage   right\n";
    const auto printRow = [&](const std::string& name, float low, float high) {
        out << format("  %-14s", name.c_str()) << coverageCells(standard, low, high)
            << coverageCells(sixFeature, low, high) << '\n';
    };
    for (const float least : {0.0F, 0.2F, 0.4F, 0.6F, 0.8F}) printRow(format("%.1f or more", least), least, 2);
    printRow("sure", sureRegisterScore, 2);
    printRow("unsure", 0, sureRegisterScore);
}

}  // namespace cantoscope
