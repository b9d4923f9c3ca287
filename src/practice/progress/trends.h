// A singer's takes week by week, and whether they show a change.
#pragma once

#include "practice/progress/digest.h"

namespace cantoscope::practice {

/// Days count from 1 January 1970, and weeks from the Monday before it. Neither may be negative.
inline int weekOfDay(int day) { return (day + 3) / 7; }
inline int mondayOfWeek(int week) { return 7 * week - 3; }

/// One value a week, oldest first. Not judged for a week without a measurement.
using Weekly = std::vector<float>;

struct Trends {
    int firstWeek = 0;
    /// Counted from A4 = 440 Hz.
    Weekly lowest;
    Weekly highest;
    Weekly rangeSize;
    Weekly targetError;
    Weekly freeError;
    Weekly vibratoRate;
    Weekly vibratoExtent;
};

struct DatedDigest {
    int day;
    const Digest* digest;
};

/// Takes outside these weeks are left out.
Trends trendsOf(std::span<const DatedDigest> takes, int firstWeek, int lastWeek);

struct Change {
    enum class Verdict { NoData, TooFewWeeks, Unclear, Rose, Fell };
    Verdict verdict = Verdict::NoData;
    /// How many weeks have a value, and the newest value.
    int weeks = 0;
    float latest = notJudged;
    float mean = notJudged;
    /// The fitted line at the first and the last of those weeks.
    float from = notJudged;
    float to = notJudged;

    bool clear() const { return verdict == Verdict::Rose || verdict == Verdict::Fell; }
};

inline constexpr int leastWeeksForTrend = 4;

/// A change is claimed when the fitted line moves by `leastChange`, and by more than the weeks' scatter explains.
Change changeOf(const Weekly& values, float leastChange);

}  // namespace cantoscope::practice
