#include "ui/state/analysis_settings.h"

#include <array>

#include "voice/register/register_model.h"

namespace cantoscope::ui {
namespace {

// These are in users' databases, so they never change. The names are in the order of RegisterChoice.
constexpr const char* choiceKey = "registerChoice";
constexpr const char* personalModelKey = "personalRegisterModel";
constexpr const char* modeKey = "analysisMode";
constexpr const char* accompaniedMode = "accompanied";
constexpr std::array storedChoiceNames{"default", "six-feature", "personal"};

}  // namespace

void AnalysisSettings::setAccompanied(bool accompanied) {
    if (accompanied == accompanied_) return;
    if (!accompanied) declineSuggestion();
    accompanied_ = accompanied;
    storage_.keep(Shelf::Settings, modeKey, accompanied ? accompaniedMode : "solo");
    publish();
}

void AnalysisSettings::showMode(bool accompanied) {
    accompanied_ = accompanied;
    publish();
}

void AnalysisSettings::choose(RegisterChoice choice) {
    if (choice == RegisterChoice::Personal && !hasPersonalModel()) return;
    choice_ = choice;
    storage_.keep(Shelf::Settings, choiceKey, storedChoiceNames[static_cast<size_t>(choice)]);
    publish();
}

void AnalysisSettings::adoptPersonalModel(const std::string& model) {
    personalModel_ = model;
    unreadableModel_ = false;
    storage_.keep(Shelf::Settings, personalModelKey, model);
    choose(RegisterChoice::Personal);
}

void AnalysisSettings::resetTuning() {
    personalModel_.clear();
    unreadableModel_ = false;
    storage_.forget(Shelf::Settings, personalModelKey);
    choose(choice_ == RegisterChoice::Personal ? RegisterChoice::Default : choice_);
}

void AnalysisSettings::restore(const event::Restored& stored) {
    for (const auto& [shelf, key, value] : stored.records) {
        if (shelf != Shelf::Settings) continue;
        for (size_t i = 0; i < storedChoiceNames.size(); ++i) {
            if (key == choiceKey && value == storedChoiceNames[i]) choice_ = static_cast<RegisterChoice>(i);
        }
        if (key == modeKey) accompanied_ = value == accompaniedMode;
        if (key != personalModelKey) continue;
        const auto model = RegisterModel::choose(value);
        unreadableModel_ = !model;
        if (model) {
            personalModel_ = value;
        } else {
            storage_.report("Your tuning could not be loaded: " + model.failure().reason +
                            ". The default register model stands in for it; tune again or reset it under My voice.");
        }
    }
    if (choice_ == RegisterChoice::Personal && !hasPersonalModel()) choice_ = RegisterChoice::Default;
    publish();
}

void AnalysisSettings::publish() {
    command::AnalysisOptions options;
    options.accompanied = accompanied_;
    if (choice_ == RegisterChoice::SixFeature) options.registerModel = sixFeatureChoice;
    if (choice_ == RegisterChoice::Personal) options.registerModel = personalModel_;
    if (options == published_) return;
    published_ = options;
    send_(options);
}

}  // namespace cantoscope::ui
