// The tones that the app played during a take, and their stored form.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "dsp/result.h"
#include "take/own_sound/delay.h"

namespace cantoscope {

inline constexpr const char* ownSoundAnnotation = "ownSound";

struct PlayedTone {
    /// The `end` of a tone that has not been released: later than any take's.
    static constexpr Seconds held = 1e5;

    /// When it was made, on the take's clock.
    Seconds start = 0;
    Seconds end = 0;
    Hertz from = 0;
    Hertz to = 0;
    /// It comes before a count-in, so it is there to be listened to.
    bool leadIn = false;
    bool operator==(const PlayedTone&) const = default;
};

struct Played {
    /// As many as an annotation is sure to hold.
    static constexpr size_t mostTones = 6000;

    Delay delay;
    std::vector<PlayedTone> tones;
    bool operator==(const Played&) const = default;
};

std::string formatPlayed(const Played& played);
/// No tones if the take has no such annotation. `shift` is how much has been cut from the take's start since.
Result<Played> readPlayed(const std::map<std::string, std::string>& annotations, Seconds shift);
/// For a take with this much cut from its start.
Played withStartCut(Played played, Seconds cut);

}  // namespace cantoscope
