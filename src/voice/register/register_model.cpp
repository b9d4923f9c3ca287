#include "voice/register/register_model.h"

#include "dsp/vector_math.h"
#include "embedded/models.h"
#include "voice/register/six_features.h"

namespace cantoscope {
namespace {

Result<Network> loadBalanceNetwork(const ModelFile& file) { return Network::load(file, HarmonicBalance{}.size(), 2); }

const Network& defaultRegisterNetwork() {
    static const Network network = *loadBalanceNetwork(*parseModelFile(embedded::models::register_default()));
    return network;
}

}  // namespace

float PersonalTuning::logOdds(const HarmonicBalance& balance) const noexcept { return bias + dot(weights, balance); }

RegisterModel::RegisterModel() : network(defaultRegisterNetwork()) {}

Result<RegisterModel> RegisterModel::choose(std::string_view choice) {
    RegisterModel model;
    if (choice.empty()) return model;
    const auto file = parseModelFile(choice == sixFeatureChoice ? embedded::models::register_six_feature() : choice);
    if (!file) return file.failure();

    if (file->kind == sixFeatureModelKind) {
        auto machine = Svm::load(*file, SixFeatures{}.size());
        if (!machine) return machine.failure();
        model.sixFeatureMachine = std::move(*machine);
        return model;
    }
    if (file->kind != balanceModelKind) return Failure{"it is a Cantoscope model, but not one of register"};
    auto network = loadBalanceNetwork(*file);
    if (!network) return network.failure();
    model.network = std::move(*network);
    if (!file->arrays.contains("tuning")) return model;

    const std::vector<float> tuning = file->array("tuning");
    if (tuning.size() != model.tuning.weights.size() + 1)
        return Failure{"the model is damaged: its tuning has the wrong length"};
    std::copy(tuning.begin(), tuning.end() - 1, model.tuning.weights.begin());
    model.tuning.bias = tuning.back();
    return model;
}

float RegisterModel::logOdds(const HarmonicBalance& balance) const noexcept {
    return network.logOdds(balance) + tuning.logOdds(balance);
}

ModelFile RegisterModel::tunedFile() const {
    ModelFile file{balanceModelKind, {{"tuning", {tuning.weights.begin(), tuning.weights.end()}}}};
    file.arrays["tuning"].push_back(tuning.bias);
    network.save(file);
    return file;
}

}  // namespace cantoscope
