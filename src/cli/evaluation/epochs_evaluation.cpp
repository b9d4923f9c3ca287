#include "cli/evaluation/epochs_evaluation.h"

#include <map>

#include "cli/csv.h"
#include "cli/evaluation/epochs_score.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "voice/glottis/zff_epochs.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {
namespace {

constexpr std::array<const char*, 3> epochMethodNames{"classic ZFF", "modified ZFF", "default"};
using MethodScores = std::array<EpochScore, epochMethodNames.size()>;

/// The first column, which may have a heading.
std::vector<Seconds> readClosures(const Path& file) {
    const std::vector<CsvRow> lines = readCsv(file);
    std::vector<Seconds> closures;
    for (const CsvRow& line : lines) {
        const auto fault = [&](const std::string& reason) {
            return UserError(file, format("line %d: \"%s\" %s", line.line, line.cells[0].c_str(), reason.c_str()));
        };
        std::string text = line.cells[0];
        std::replace(text.begin(), text.end(), ',', '.');
        char* end = nullptr;
        const Seconds time = std::strtod(text.c_str(), &end);
        if (end == text.c_str() && &line == lines.data()) continue;
        if (text.empty() || *end != '\0' || !std::isfinite(time) || time < 0) {
            throw fault("is not a time in seconds, such as 0.2346");
        }
        if (!closures.empty() && time <= closures.back()) {
            throw fault("is not after the time before it; list times in order, such as 0.2346");
        }
        closures.push_back(time);
    }
    if (closures.empty()) throw UserError(file, "it lists no closure times");
    return closures;
}

/// Those in the row's stretch, counted from its start.
std::vector<Seconds> referenceFor(const ManifestRow& row, Seconds duration) {
    std::vector<Seconds> reference;
    for (const Seconds time : readClosures(row.truth)) {
        if (time >= row.start && time < row.end) reference.push_back(time - row.start);
    }
    if (!reference.empty() && reference.back() > duration + 1 / lowestPitch) {
        throw UserError(row.truth, format("the closure at %g lies after the end of %s; times must be in seconds",
                                          row.start + reference.back(), row.file.filename().string().c_str()));
    }
    if (scoreEpochs(reference, {}).cycles() == 0) {
        throw UserError(row.truth, format("it has no glottal cycle in the stretch that the manifest gives: that takes "
                                          "three closures in a row, at most %.0f ms apart",
                                          1000 / lowestPitch));
    }
    return reference;
}

MethodScores scoreMethods(const ManifestRow& row) {
    const std::vector<float> samples = readSegment(row);
    const std::vector<Seconds> reference = referenceFor(row, static_cast<Seconds>(samples.size()) / analysisRate);
    const auto score = [&](const std::vector<Epoch>& epochs) {
        std::vector<Seconds> times(epochs.size());
        std::transform(epochs.begin(), epochs.end(), times.begin(), [](const Epoch& epoch) { return epoch.time; });
        return scoreEpochs(reference, times);
    };
    const Analysis analysis = analyzeSamples(samples, analysisRate);
    return {score(findZffEpochs(samples, analysis.frames, ZffMethod::Classic)),
            score(findZffEpochs(samples, analysis.frames, ZffMethod::Modified)), score(analysis.epochs)};
}

struct LabelScores {
    int recordings = 0;
    MethodScores methods;
};

void printEpochTable(const std::string& label, const LabelScores& scores, std::ostream& out) {
    out << format("%s: %d recording%s, %d cycles\n", label.empty() ? "no label" : label.c_str(), scores.recordings,
                  scores.recordings == 1 ? "" : "s", scores.methods[0].cycles());
    out << "  method         IDR %    MR %   FAR %  IDA ms  within 0.5 ms %\n";
    for (size_t method = 0; method < scores.methods.size(); ++method) {
        const EpochScore& score = scores.methods[method];
        const auto percent = [&](int count) { return 100.0 * count / score.cycles(); };
        const std::string spread = score.identified > 0 ? format("%.2f", 1000 * score.spread()) : "-";
        out << format("  %-12s%8.2f%8.2f%8.2f%8s%17.2f\n", epochMethodNames[method], percent(score.identified),
                      percent(score.missed), percent(score.falseAlarms), spread.c_str(), percent(score.accurate));
    }
    out << '\n';
}

}  // namespace

void evaluateEpochs(const std::vector<ManifestRow>& rows, std::ostream& out) {
    std::vector<ManifestRow> marked;
    std::copy_if(rows.begin(), rows.end(), std::back_inserter(marked),
                 [](const ManifestRow& row) { return !row.truth.empty(); });
    if (marked.empty()) throw UnusableData("no row names a file of closure times in its truth column");

    const auto scores = inParallel(marked.size(), [&](size_t index) { return scoreMethods(marked[index]); });
    std::map<std::string, LabelScores> byLabel;
    for (size_t index = 0; index < marked.size(); ++index) {
        LabelScores& total = byLabel[marked[index].label];
        ++total.recordings;
        for (size_t method = 0; method < total.methods.size(); ++method) total.methods[method] += scores[index][method];
    }
    for (const auto& [label, total] : byLabel) printEpochTable(label, total, out);
    out << "IDR, MR, FAR: cycles in which one closure was found, none, or several.\n"
           "IDA: the standard deviation of the timing error. Each recording's constant delay is removed.\n";
    if (marked.size() < rows.size())
        out << "Rows left out for want of a truth file: " << rows.size() - marked.size() << '\n';
}

}  // namespace cantoscope
