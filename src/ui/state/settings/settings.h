#pragma once

#include "ui/state/preferences.h"
#include "ui/state/settings/choices.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class Settings {
public:
    Settings(const CommandSink&, Storage&, Preferences&) {}

    const Choices& chosen() const { return chosen_; }

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    void on(const SettingsEvent&) {}

private:
    Choices chosen_;
};

}  // namespace cantoscope::ui
