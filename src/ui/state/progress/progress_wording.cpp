#include "ui/state/progress/progress_wording.h"

#include <array>
#include <chrono>

#include "ui/state/notation.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

using TrendVerdict = practice::Change::Verdict;

std::string fittedChangeText(const practice::Change& change, int decimals) {
    return "from about " + decimalText(std::max(change.from, 0.0F), decimals) + " to " +
           decimalText(std::max(change.to, 0.0F), decimals);
}

/// Ends a sentence about values that show no change.
std::string noChangeText(const practice::Change& change) {
    if (change.verdict == TrendVerdict::Unclear) return ", with no clear change.";
    return "; a trend needs " + std::to_string(practice::leastWeeksForTrend) + " weeks of singing.";
}

}  // namespace

std::string notesText(int low, int high) {
    return notation::nameOf(low) + (low == high ? "" : " to " + notation::nameOf(high));
}

std::string takesText(int count) { return std::to_string(count) + (count == 1 ? " take" : " takes"); }

std::string weekText(int week, bool withYear) {
    constexpr std::array months{"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    const std::chrono::year_month_day date{std::chrono::sys_days{std::chrono::days{practice::mondayOfWeek(week)}}};
    const std::string month = months[static_cast<unsigned>(date.month()) - 1];
    if (withYear) return month + " " + std::to_string(static_cast<int>(date.year()));
    return std::to_string(static_cast<unsigned>(date.day())) + " " + month;
}

std::string weeklyText(int firstWeek, const practice::Weekly& values,
                       const std::function<std::string(float)>& valueText) {
    std::string words;
    for (size_t index = values.size(); index-- > 0;) {
        if (isJudged(values[index]))
            words += " Week of " + weekText(firstWeek + static_cast<int>(index), false) + ": " +
                     valueText(values[index]) + ".";
    }
    return words;
}

std::string passaggioSentence(const ProgressReport& report) {
    using Finding = practice::Passaggio::Finding;
    if (report.map.notes.empty()) return "The map needs singing without accompaniment. Record a slow scale.";
    const std::string low = notation::nameOf(report.passaggio.low);
    const std::string high = notation::nameOf(report.passaggio.high);
    const std::string notYet = "The passaggio does not show yet: ";
    switch (report.passaggio.finding) {
        case Finding::Found:
            return "The passaggio seems to lie between " + low + " and " + high +
                   ": notes below read mostly as chest, and notes above as head.";
        case Finding::LacksChest:
            return notYet + "few notes are clearly in chest voice. Hold some lower notes in your speaking voice.";
        case Finding::LacksHead:
            return notYet + "few notes are clearly in head voice. Hold some higher notes lightly, on \"oo\".";
        case Finding::Gap:
            return notYet + "chest reaches " + low + " and head starts at " + high +
                   ". Sing a slow scale between them.";
        case Finding::Mingled:
            return notYet + "chest and head share many notes. Sing slow scales, and let the voice change by itself.";
        case Finding::LacksBoth: break;
    }
    return notYet + "too few notes are clearly chest or head. Sing a slow scale from low to high.";
}

std::string rangeSentence(const ProgressReport& report) {
    const practice::Change& change = report.rangeSize;
    if (change.verdict == TrendVerdict::NoData) return "No held notes in these weeks.";
    if (change.clear()) {
        return std::string("The range sung each week has ") +
               (change.verdict == TrendVerdict::Rose ? "widened " : "narrowed ") + fittedChangeText(change, 0) +
               " semitones.";
    }
    const auto latest = [](const practice::Weekly& notes) {
        return static_cast<int>(std::lround(*std::find_if(notes.rbegin(), notes.rend(), isJudged)));
    };
    return "The latest week spans " + notesText(latest(report.trends.lowest), latest(report.trends.highest)) +
           noChangeText(change);
}

std::string intonationSentence(const ProgressReport& report) {
    // Targets are the better measure, as soon as they can show a trend.
    const bool targets =
        report.targetError.weeks >= std::clamp(report.freeError.weeks, 1, practice::leastWeeksForTrend);
    const practice::Change& change = targets ? report.targetError : report.freeError;
    if (change.verdict == TrendVerdict::NoData) return "Sing an exercise, or a tune of six notes or more, to see this.";
    const std::string subject = targets ? "In exercises, notes " : "In free singing, notes ";
    if (change.clear()) {
        return subject + (change.verdict == TrendVerdict::Fell ? "have come closer: " : "have strayed further: ") +
               fittedChangeText(change, 0) + " cents off.";
    }
    if (!targets && change.mean > 0.85F * practice::chanceError)
        return subject + "fit no one tuning, so this cannot be measured. An exercise can measure it.";
    return subject + "are about " + decimalText(change.mean, 0) + " cents off" + noChangeText(change);
}

std::string vibratoSentence(const ProgressReport& report) {
    const practice::Change& rate = report.vibratoRate;
    const practice::Change& extent = report.vibratoExtent;
    if (rate.verdict == TrendVerdict::NoData)
        return "No week has three notes with vibrato, sung without accompaniment.";
    if (!rate.clear() && !extent.clear()) {
        return "Vibrato is about " + decimalText(rate.mean, 1) + " Hz and ±" + decimalText(extent.mean, 0) + " cents" +
               noChangeText(rate);
    }
    std::string words = "Vibrato has become ";
    if (rate.clear())
        words += (rate.verdict == TrendVerdict::Rose ? "faster, " : "slower, ") + fittedChangeText(rate, 1) + " Hz";
    if (rate.clear() && extent.clear()) words += ", and ";
    if (extent.clear()) {
        words +=
            (extent.verdict == TrendVerdict::Rose ? "wider, " : "narrower, ") + fittedChangeText(extent, 0) + " cents";
    }
    return words + ".";
}

std::string voiceMapText(const practice::VoiceMap& map) {
    struct Run {
        Range<int> notes;
        RegisterReading reading;
    };
    std::vector<Run> runs;
    for (const auto& [note, levels] : map.notes) {
        practice::RegisterFrames frames;
        for (const auto& level : levels) frames.add(level.second);
        if (runs.empty() || runs.back().reading != frames.reading()) runs.push_back({{note, note}, frames.reading()});
        runs.back().notes.high = note;
    }
    std::string words;
    for (const auto& [notes, reading] : runs) {
        words += " " + notesText(notes.low, notes.high) + ": " + std::string(nameOf(reading)) + ".";
    }
    return words;
}

}  // namespace cantoscope::ui
