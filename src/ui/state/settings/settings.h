// The settings that last between visits. It alone sets the notation, the pitch axis and the theme's colours.
#pragma once

#include "ui/state/settings/stored_settings.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

/// Only one may exist at a time.
class Settings {
public:
    /// `preferences` must still hold its defaults.
    Settings(CommandSink send, Storage& storage, Preferences& preferences);
    /// Leaves the defaults in force.
    ~Settings();
    Settings(const Settings&) = delete;

    const Choices& chosen() const { return chosen_; }
    /// A change to these, or to the view options in `Preferences`, is applied and stored by the next `reconcile`.
    Choices& chosen() { return chosen_; }
    bool canRestoreDefaults() const;
    void restoreDefaults();

    /// As the page last listed them.
    const event::Microphones& microphones() const { return microphones_; }
    /// With `ask`, the browser may ask for the permission that it needs to name them.
    void listMicrophones(bool ask) { send_(SettingsCommand{command::ListMicrophones{ask}}); }
    /// The chosen one's place in the list. Empty for the default, and for one that is not there.
    std::optional<size_t> chosenMicrophone() const;

    /// Called after every event and packet, and before every frame.
    void reconcile();
    void restore(const event::Restored& stored);
    void on(const SettingsEvent& event);

private:
    struct Entry {
        StoredSetting setting;
        std::string standard;
        /// As last stored or restored.
        std::string kept;
        bool unreadable = false;
    };

    void storeChanges();

    CommandSink send_;
    Storage& storage_;
    Choices chosen_;
    /// As the page last heard them.
    Choices published_;
    std::vector<Entry> entries_;
    bool systemIsLight_ = false;
    event::Microphones microphones_;
};

}  // namespace cantoscope::ui
