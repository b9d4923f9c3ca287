#include "ui/state/progress/report.h"

#include "ui/state/notation.h"

namespace cantoscope::ui {
namespace {

int firstWeekOfPeriod(std::span<const TakeDigest> takes, Period period, int thisWeek) {
    constexpr int tenYears = 520;
    int first = thisWeek - (period == Period::SixMonths ? 25 : 7);
    for (const TakeDigest& take : takes) {
        const int week = practice::weekOfDay(take.day.value_or(0));
        if (period == Period::AllTime && take.digest->range && week > thisWeek - tenYears)
            first = std::min(first, week);
    }
    return first;
}

}  // namespace

ProgressReport reportOf(std::span<const TakeDigest> takes, Period period, int today) {
    const int thisWeek = practice::weekOfDay(today);
    const int firstWeek = firstWeekOfPeriod(takes, period, thisWeek);
    const Semitones shift = notation::noteOf(concertA) - 69;
    ProgressReport report;
    std::vector<practice::DatedDigest> dated;
    for (const auto& [day, digest] : takes) {
        if (period != Period::AllTime && (!day || practice::weekOfDay(*day) < firstWeek)) continue;
        report.takes += digest->range ? 1 : 0;
        report.map.add(*digest, shift);
        // A take from another time zone may be dated tomorrow.
        if (day && *day <= today + 1) dated.push_back({std::min(*day, today), digest});
    }
    report.passaggio = practice::findPassaggio(report.map);
    practice::Trends& trends = report.trends;
    trends = practice::trendsOf(dated, firstWeek, thisWeek);
    for (float& note : trends.lowest) note += shift;
    for (float& note : trends.highest) note += shift;
    // Each with the least change that a singer would notice.
    report.rangeSize = practice::changeOf(trends.rangeSize, 2);
    report.targetError = practice::changeOf(trends.targetError, 3);
    report.freeError = practice::changeOf(trends.freeError, 3);
    report.vibratoRate = practice::changeOf(trends.vibratoRate, 0.3F);
    report.vibratoExtent = practice::changeOf(trends.vibratoExtent, 8);
    return report;
}

}  // namespace cantoscope::ui
