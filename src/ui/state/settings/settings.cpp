#include "ui/state/settings/settings.h"

#include <utility>

#include "ui/widgets/theme.h"

namespace cantoscope::ui {
namespace {

void putInForce(const Choices& choices, bool systemIsLight) {
    const bool light = choices.theme == ThemeChoice::System ? systemIsLight : choices.theme == ThemeChoice::Light;
    theme::palette = light ? lightPalette : darkPalette;
    notation::current = choices.notation;
    pitchAxis = choices.axis;
}

}  // namespace

Settings::Settings(CommandSink send, Storage& storage, Preferences& preferences)
    : send_(std::move(send)), storage_(storage) {
    for (const StoredSetting& setting : storedSettingsOf(chosen_, preferences))
        entries_.push_back({setting, setting.write(), setting.write()});
}

Settings::~Settings() { putInForce({}, false); }

bool Settings::canRestoreDefaults() const {
    return std::any_of(entries_.begin(), entries_.end(),
                       [](const Entry& entry) { return entry.unreadable || entry.kept != entry.standard; });
}

void Settings::restoreDefaults() {
    for (Entry& entry : entries_) {
        entry.setting.read(entry.standard);
        if (std::exchange(entry.unreadable, false)) storage_.forget(Shelf::Settings, entry.setting.key);
    }
}

std::optional<size_t> Settings::chosenMicrophone() const {
    if (chosen_.microphone.id.empty()) return std::nullopt;
    // Some browsers change the ids between visits.
    for (const auto field : {&Microphone::id, &Microphone::label}) {
        for (size_t i = 0; i < microphones_.devices.size(); ++i) {
            if (microphones_.devices[i].*field == chosen_.microphone.*field) return i;
        }
    }
    return std::nullopt;
}

void Settings::storeChanges() {
    for (Entry& entry : entries_) {
        std::string text = entry.setting.write();
        if (text == entry.kept) continue;
        // A backup fills only the keys that are absent, and a default should give way to it.
        text == entry.standard ? storage_.forget(Shelf::Settings, entry.setting.key)
                               : storage_.keep(Shelf::Settings, entry.setting.key, text);
        entry.kept = std::move(text);
        entry.unreadable = false;
    }
}

void Settings::reconcile() {
    putInForce(chosen_, systemIsLight_);
    storeChanges();
    if (chosen_.theme != published_.theme) send_(SettingsCommand{command::ShowTheme{chosen_.theme}});
    if (chosen_.microphone != published_.microphone) send_(SettingsCommand{command::UseMicrophone{chosen_.microphone}});
    published_ = chosen_;
}

void Settings::restore(const event::Restored& stored) {
    std::string unreadable;
    for (const StoredRecord& record : stored.records) {
        for (Entry& entry : entries_) {
            if (record.shelf != Shelf::Settings || record.key != entry.setting.key) continue;
            entry.unreadable = !entry.setting.read(record.value);
            if (entry.unreadable) {
                entry.setting.read(entry.standard);
                unreadable += (unreadable.empty() ? "" : ", ") + std::string(entry.setting.name);
            }
            entry.kept = entry.setting.write();
        }
    }
    // The other parts restore themselves next, and may count in notes.
    putInForce(chosen_, systemIsLight_);
    if (unreadable.empty()) return;
    storage_.report("A stored setting could not be read, so its default is used: " + unreadable +
                    ". If a newer Cantoscope stored it, update the app. Otherwise choose it again in Settings, or "
                    "restore the defaults.");
}

void Settings::on(const SettingsEvent& event) {
    if (const auto* first = std::get_if<event::FirstTheme>(&event)) {
        // It only stands in until the stored one arrives, so it must not be stored over that.
        published_.theme = chosen_.theme = first->theme;
        for (Entry& entry : entries_) entry.kept = entry.setting.write();
    } else if (const auto* system = std::get_if<event::SystemTheme>(&event)) {
        systemIsLight_ = system->light;
    } else if (const auto* list = std::get_if<event::Microphones>(&event)) {
        microphones_ = *list;
    } else {
        storage_.report(
            "The microphone that you chose is not connected, so the default one is listening. Plug it in for the "
            "next take, or choose another in Settings.");
    }
}

}  // namespace cantoscope::ui
