#include "cli/evaluate.h"

#include <functional>
#include <map>

#include "cli/evaluation/epochs_evaluation.h"
#include "cli/evaluation/register_evaluation.h"
#include "cli/evaluation/scoring_evaluation.h"
#include "cli/evaluation/singer_evaluation.h"
#include "cli/evaluation/vibrato_evaluation.h"
#include "cli/evaluation/vowel_evaluation.h"

namespace cantoscope {
namespace {

using Experiment = std::function<void(const std::vector<ManifestRow>&, std::ostream&)>;

std::map<std::string, Experiment> experiments(const std::vector<ManifestRow>& backing = {}) {
    return {
        {"epochs", evaluateEpochs},
        {"register", evaluateRegister},
        {"scoring", evaluateScoring},
        {"singer", evaluateSinger},
        {"vibrato", [backing](const auto& rows, std::ostream& out) { evaluateVibrato(rows, backing, out); }},
        {"vowel", evaluateVowel},
    };
}

}  // namespace

std::vector<std::string> experimentNames() {
    std::vector<std::string> names;
    for (const auto& [name, experiment] : experiments()) names.push_back(name);
    return names;
}

void runEvaluate(const EvaluateRequest& request, std::ostream& out) {
    const bool backed = !request.backing.empty();
    if (backed && request.experiment != "vibrato") throw UserError("--backing", "only the vibrato experiment uses it");
    const std::vector<ManifestRow> rows = readManifest(request.manifest);
    const std::vector<ManifestRow> backing = backed ? readManifest(request.backing) : std::vector<ManifestRow>();
    try {
        experiments(backing).at(request.experiment)(rows, out);
    } catch (const UnusableData& fault) {
        throw UserError(request.manifest, fault.what());
    }
}

}  // namespace cantoscope
