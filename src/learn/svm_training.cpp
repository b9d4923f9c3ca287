// Apart from svm.cpp, so that programs which only evaluate do not link libsvm.
#include <svm.h>

#include <algorithm>
#include <array>

#include "learn/svm.h"

namespace cantoscope {

Svm Svm::train(const Dataset& examples, const SvmSettings& settings) {
    const size_t count = examples.front().features.size();
    Svm svm;
    svm.gamma_ = static_cast<float>(settings.gamma);
    svm.low_ = svm.high_ = examples.front().features;
    for (const Example& example : examples) {
        for (size_t i = 0; i < count; ++i) {
            svm.low_[i] = std::min(svm.low_[i], example.features[i]);
            svm.high_[i] = std::max(svm.high_[i], example.features[i]);
        }
    }

    std::vector<svm_node> nodes;
    nodes.reserve(examples.size() * (count + 1));
    std::vector<svm_node*> rows;
    std::vector<double> labels;
    std::array<double, 2> classSizes{};
    for (const Example& example : examples) {
        rows.push_back(nodes.data() + nodes.size());
        for (size_t i = 0; i < count; ++i) nodes.push_back({static_cast<int>(i + 1), svm.scaled(example.features, i)});
        nodes.push_back({-1, 0});
        labels.push_back(example.label);
        ++classSizes[example.label];
    }

    std::array<int, 2> classes{0, 1};
    const double half = static_cast<double>(examples.size()) / 2;
    std::array<double, 2> classWeights{half / classSizes[0], half / classSizes[1]};
    svm_parameter parameters{};
    parameters.svm_type = C_SVC;
    parameters.kernel_type = RBF;
    parameters.gamma = settings.gamma;
    parameters.C = settings.cost;
    parameters.cache_size = 100;
    parameters.eps = 1e-3;
    parameters.shrinking = 1;
    parameters.nr_weight = 2;
    parameters.weight_label = classes.data();
    parameters.weight = classWeights.data();

    const svm_problem problem{static_cast<int>(rows.size()), labels.data(), rows.data()};
    [[maybe_unused]] static const bool silenced = (svm_set_print_string_function([](const char*) {}), true);
    svm_model* model = svm_train(&problem, &parameters);

    // libsvm's decision is positive for whichever label it met first.
    const double sign = model->label[0] == 1 ? 1 : -1;
    svm.bias_ = static_cast<float>(-sign * model->rho[0]);
    for (int vector = 0; vector < model->l; ++vector) {
        svm.coefficients_.push_back(static_cast<float>(sign * model->sv_coef[0][vector]));
        for (size_t i = 0; i < count; ++i) svm.vectors_.push_back(static_cast<float>(model->SV[vector][i].value));
    }
    svm_free_and_destroy_model(&model);
    return svm;
}

}  // namespace cantoscope
