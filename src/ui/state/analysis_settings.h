// How takes are analysed. Every change is stored, and sent on to the worklet and the worker.
#pragma once

#include "ui/state/storage.h"

namespace cantoscope::ui {

enum class RegisterChoice { Default, SixFeature, Personal };

class AnalysisSettings {
public:
    AnalysisSettings(CommandSink send, Storage& storage) : send_(std::move(send)), storage_(storage) {}

    RegisterChoice registerChoice() const { return choice_; }
    bool hasPersonalModel() const { return !personalModel_.empty(); }
    /// Also true for a stored model that would not load.
    bool canResetTuning() const { return hasPersonalModel() || unreadableModel_; }

    bool accompanied() const { return accompanied_; }
    /// False once the user has turned the suggestion down, or has gone back to solo.
    bool maySuggestAccompanied() const { return !accompanied_ && !suggestionDeclined_; }

    void setAccompanied(bool accompanied);
    /// For a take that brings its own mode. The stored choice stays as it is.
    void showMode(bool accompanied);
    void declineSuggestion() { suggestionDeclined_ = true; }
    void choose(RegisterChoice choice);
    /// Keeps the text of a model file, and chooses it.
    void adoptPersonalModel(const std::string& model);
    void resetTuning();
    void restore(const event::Restored& stored);

private:
    void publish();

    CommandSink send_;
    Storage& storage_;
    RegisterChoice choice_ = RegisterChoice::Default;
    std::string personalModel_;
    bool unreadableModel_ = false;
    bool accompanied_ = false;
    bool suggestionDeclined_ = false;
    command::AnalysisOptions published_;
};

}  // namespace cantoscope::ui
