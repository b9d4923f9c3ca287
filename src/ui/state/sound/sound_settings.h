// What is remembered of the app's sound between visits.
#pragma once

#include "take/own_sound/delay.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class SoundSettings {
public:
    static constexpr Range<int> droneNotes{36, 84};
    static constexpr Range<int> tempos{30, 240};
    static constexpr Range<int> bars{1, 8};
    static constexpr Range<int> volumes{1, 10};
    static constexpr Range<int> delays{0, static_cast<int>(1000 * longestDelay)};

    struct Chosen {
        int droneNote = 57;
        int perMinute = 80;
        int beats = 4;
        int volume = 7;
        /// Milliseconds.
        std::optional<int> delayByHand;
    };

    explicit SoundSettings(Storage& storage) : storage_(storage) {}

    const Chosen& chosen() const { return chosen_; }
    template <typename Field, typename Value>
    void choose(Field Chosen::*field, Value value) {
        chosen_.*field = value;
        keep();
    }

    /// The best that is known without measuring again, with the devices last used.
    Delay delay() const;
    /// Whether `delay` rests on anything: the browser reports nothing until the microphone is open.
    bool knowsDelay() const { return reported_ || chosen_.delayByHand || !measurements_.empty(); }
    void setReported(Seconds latency) { reported_ = std::clamp(latency, 0.0, longestDelay); }
    void remember(Seconds measured);
    void restore(const event::Restored& stored);

private:
    /// Browsers do not say which speaker is in use, but what they report of its delay tells a wireless one apart.
    struct Measurement {
        Seconds reported;
        Seconds measured;
    };

    bool ofPresentDevices(const Measurement& measurement) const;
    void keep();

    Storage& storage_;
    Chosen chosen_;
    std::optional<Seconds> reported_;
    /// The newest first.
    std::vector<Measurement> measurements_;
    /// A newer version's record is left as it is.
    bool storedByNewer_ = false;
};

}  // namespace cantoscope::ui
