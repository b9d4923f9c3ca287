#include "ui/state/settings/stored_settings.h"

#include <charconv>

namespace cantoscope::ui {
namespace {

std::string keyOfSetting(const char* word) { return std::string("settings/1/") + word; }

/// `words` is in the order of the enumeration.
template <typename Value, size_t Count>
StoredSetting wordSetting(const char* key, const char* name, Value& value, std::array<const char*, Count> words) {
    return {keyOfSetting(key), name, [&value, words] { return words[static_cast<size_t>(value)]; },
            [&value, words](const std::string& text) {
                const auto found = std::find(words.begin(), words.end(), text);
                if (found != words.end()) value = static_cast<Value>(found - words.begin());
                return found != words.end();
            }};
}

template <typename Value>
StoredSetting wholeNumberSetting(const char* key, const char* name, Value& value, Range<int> limits) {
    return {keyOfSetting(key), name, [&value] { return std::to_string(static_cast<int>(value)); },
            [&value, limits](const std::string& text) {
                int number = 0;
                const char* end = text.data() + text.size();
                const std::from_chars_result result = std::from_chars(text.data(), end, number);
                if (result.ec != std::errc{} || result.ptr != end || !limits.contains(number)) return false;
                value = static_cast<Value>(number);
                return true;
            }};
}

/// The id, and the label on a second line.
StoredSetting microphoneSetting(Microphone& microphone) {
    return {keyOfSetting("microphone"), "microphone", [&microphone] { return microphone.id + "\n" + microphone.label; },
            [&microphone](const std::string& text) {
                const size_t lineEnd = text.find('\n');
                if (lineEnd == std::string::npos) return false;
                microphone = {text.substr(0, lineEnd), text.substr(lineEnd + 1)};
                return true;
            }};
}

}  // namespace

std::vector<StoredSetting> storedSettingsOf(Choices& choices, Preferences& preferences) {
    Notation& notes = choices.notation;
    return {wholeNumberSetting("referenceA", "reference pitch", notes.referenceA, referenceALimits),
            wordSetting("noteNames", "note names", notes.names, std::array{"letters", "solfege", "german"}),
            wordSetting("accidentals", "sharps or flats", notes.accidentals, std::array{"sharps", "flats"}),
            wholeNumberSetting("transposition", "transposition", notes.transposition, transpositionLimits),
            wordSetting("theme", "theme", choices.theme, themeChoiceNames),
            wordSetting("axis", "axis", choices.axis, std::array{"notes", "linear"}),
            wordSetting("window", "window", choices.window, std::array{"short", "medium", "long"}),
            wholeNumberSetting("contrast", "contrast", choices.contrast, contrastLimits),
            microphoneSetting(choices.microphone),
            wordSetting("gauge", "gauge", preferences.gaugeStyle, std::array{"dial", "bar"}),
            wordSetting("markers", "markers", preferences.markerPlace, std::array{"lane", "plot"}),
            wordSetting("mean", "mean", preferences.showMean, std::array{"hide", "show"})};
}

}  // namespace cantoscope::ui
