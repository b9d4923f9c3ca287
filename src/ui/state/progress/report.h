// All that the Progress page shows of one student in one period. It is made when they change, not for every frame.
#pragma once

#include "practice/progress/trends.h"
#include "practice/progress/voice_map.h"

namespace cantoscope::ui {

enum class Period { EightWeeks, SixMonths, AllTime };

struct TakeDigest {
    /// Empty when unknown. Such a take counts only on the voice map of all time.
    std::optional<int> day;
    const practice::Digest* digest;
};

struct ProgressReport {
    /// Those of the period that hold singing.
    int takes = 0;
    practice::VoiceMap map;
    practice::Passaggio passaggio;
    /// Here the pitches count from the user's A4 reference.
    practice::Trends trends;
    practice::Change rangeSize;
    practice::Change targetError;
    practice::Change freeError;
    practice::Change vibratoRate;
    practice::Change vibratoExtent;
};

ProgressReport reportOf(std::span<const TakeDigest> takes, Period period, int today);

}  // namespace cantoscope::ui
