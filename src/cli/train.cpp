#include "cli/train.h"

#include <functional>

#include "cli/training/melody_training.h"
#include "cli/training/register_training.h"
#include "cli/training/vowel_training.h"

namespace cantoscope {
namespace {

using Trainer = std::function<ModelFile(const std::vector<ManifestRow>&)>;

const std::map<std::string, Trainer>& trainers() {
    static const std::map<std::string, Trainer> table{
        {"melody", trainMelodyModel},
        {"register", trainRegisterModel},
        {"register-six-feature", trainSixFeatureModel},
        {"vowel", trainVowelModel},
    };
    return table;
}

}  // namespace

std::vector<std::string> trainableModels() {
    std::vector<std::string> names;
    for (const auto& [name, trainer] : trainers()) names.push_back(name);
    return names;
}

void runTrain(const TrainRequest& request, std::ostream& out) {
    std::vector<ManifestRow> rows;
    for (const Path& manifest : request.manifests) {
        const std::vector<ManifestRow> more = readManifest(manifest);
        rows.insert(rows.end(), more.begin(), more.end());
    }
    try {
        writeFile(request.output, formatModelFile(trainers().at(request.model)(rows)));
    } catch (const UnusableData& fault) {
        throw UserError(request.manifests.front(), fault.what());
    }
    out << "Wrote " << request.output.string() << '\n';
}

}  // namespace cantoscope
