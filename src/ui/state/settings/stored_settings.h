// How settings are stored: each as one short text under its own key, so that none can spoil another, and so that
// keys from a newer version are left alone.
#pragma once

#include <functional>

#include "ui/state/preferences.h"
#include "ui/state/settings/choices.h"

namespace cantoscope::ui {

struct StoredSetting {
    /// It holds the version of the text's form. These are in users' databases, so they never change.
    std::string key;
    /// For a message.
    const char* name;
    std::function<std::string()> write;
    /// False, with nothing changed, for a text that is damaged or out of range.
    std::function<bool(const std::string&)> read;
};

/// They read and write these two objects, which must outlive them.
std::vector<StoredSetting> storedSettingsOf(Choices& choices, Preferences& preferences);

}  // namespace cantoscope::ui
