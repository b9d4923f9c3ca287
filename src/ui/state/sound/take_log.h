// Writes down the tones that sound during one recording.
#pragma once

#include "take/own_sound/played.h"
#include "ui/state/sound/instruments.h"

namespace cantoscope::ui {

class TakeLog {
public:
    explicit TakeLog(std::span<const TimedSound> cues = {});

    const Played& played() const { return played_; }
    /// True if that changes `played`.
    bool update(Seconds now, Delay delay, const Instruments& instruments);

private:
    /// Ends the tone that `sounding` refers to, and starts one unless `pitch` is 0.
    void change(std::optional<size_t>& sounding, Seconds now, Hertz pitch, Seconds end);

    Played played_;
    std::optional<size_t> drone_;
    std::optional<size_t> key_;
    Hertz dronePitch_ = 0;
    /// `Instruments::keysPlayed` while a key sounds, else 0.
    int keyNumber_ = 0;
};

}  // namespace cantoscope::ui
