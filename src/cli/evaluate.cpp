#include "cli/evaluate.h"

#include <functional>
#include <map>

#include "cli/evaluation/epochs_evaluation.h"
#include "cli/evaluation/register_evaluation.h"
#include "cli/evaluation/singer_evaluation.h"
#include "cli/evaluation/vowel_evaluation.h"

namespace cantoscope {
namespace {

using Experiment = std::function<void(const std::vector<ManifestRow>&, std::ostream&)>;

const std::map<std::string, Experiment>& experiments() {
    static const std::map<std::string, Experiment> table{
        {"epochs", evaluateEpochs},
        {"register", evaluateRegister},
        {"singer", evaluateSinger},
        {"vowel", evaluateVowel},
    };
    return table;
}

}  // namespace

std::vector<std::string> experimentNames() {
    std::vector<std::string> names;
    for (const auto& [name, experiment] : experiments()) names.push_back(name);
    return names;
}

void runEvaluate(const EvaluateRequest& request, std::ostream& out) {
    const std::vector<ManifestRow> rows = readManifest(request.manifest);
    try {
        experiments().at(request.experiment)(rows, out);
    } catch (const UnusableData& fault) {
        throw UserError(request.manifest, fault.what());
    }
}

}  // namespace cantoscope
