#include "practice/progress/trends.h"

#include "learn/welch.h"

namespace cantoscope::practice {
namespace {

/// One or two notes say too little about a week.
float weeklyValueOf(const NoteMean& mean) { return mean.notes >= 3 ? mean.value : notJudged; }

void addToWeek(Digest& week, const Digest& take) {
    if (const auto& range = take.range) {
        const PitchSpan before = week.range.value_or(*range);
        week.range = PitchSpan{std::min(before.low, range->low), std::max(before.high, range->high)};
    }
    week.targetError.add(take.targetError);
    week.freeError.add(take.freeError);
    week.vibratoRate.add(take.vibratoRate);
    week.vibratoExtent.add(take.vibratoExtent);
}

}  // namespace

Trends trendsOf(std::span<const DatedDigest> takes, int firstWeek, int lastWeek) {
    std::vector<Digest> weeks(lastWeek - firstWeek + 1);
    for (const auto& [day, digest] : takes) {
        const int week = weekOfDay(day);
        if (week >= firstWeek && week <= lastWeek) addToWeek(weeks[week - firstWeek], *digest);
    }
    Trends trends{firstWeek};
    for (const Digest& week : weeks) {
        const PitchSpan range = week.range.value_or(PitchSpan{notJudged, notJudged});
        trends.lowest.push_back(range.low);
        trends.highest.push_back(range.high);
        trends.rangeSize.push_back(range.high - range.low);
        trends.targetError.push_back(weeklyValueOf(week.targetError));
        trends.freeError.push_back(weeklyValueOf(week.freeError));
        trends.vibratoRate.push_back(weeklyValueOf(week.vibratoRate));
        trends.vibratoExtent.push_back(weeklyValueOf(week.vibratoExtent));
    }
    return trends;
}

Change changeOf(const Weekly& values, float leastChange) {
    std::vector<std::pair<double, double>> points;
    for (size_t week = 0; week < values.size(); ++week) {
        if (isJudged(values[week])) points.emplace_back(static_cast<double>(week), values[week]);
    }
    if (points.empty()) return {};
    const auto count = static_cast<double>(points.size());
    double meanWeek = 0;
    double mean = 0;
    for (const auto& [week, value] : points) {
        meanWeek += week / count;
        mean += value / count;
    }
    Change change{Change::Verdict::TooFewWeeks, static_cast<int>(points.size()),
                  static_cast<float>(points.back().second), static_cast<float>(mean)};
    if (change.weeks < leastWeeksForTrend) return change;

    double weekSquares = 0;
    double products = 0;
    double valueSquares = 0;
    for (const auto& [week, value] : points) {
        weekSquares += (week - meanWeek) * (week - meanWeek);
        products += (week - meanWeek) * (value - mean);
        valueSquares += (value - mean) * (value - mean);
    }
    const double slope = products / weekSquares;
    const double scatter = std::sqrt(std::max(valueSquares - slope * products, 1e-9) / (count - 2));
    change.from = static_cast<float>(mean + slope * (points.front().first - meanWeek));
    change.to = static_cast<float>(mean + slope * (points.back().first - meanWeek));
    // Strict, since a singer is shown five trends at once.
    const bool significant = twoSidedP(slope * std::sqrt(weekSquares) / scatter, count - 2) < 0.01;
    const bool clear = significant && std::abs(change.to - change.from) >= std::max<double>(leastChange, scatter);
    const auto direction = slope > 0 ? Change::Verdict::Rose : Change::Verdict::Fell;
    change.verdict = clear ? direction : Change::Verdict::Unclear;
    return change;
}

}  // namespace cantoscope::practice
