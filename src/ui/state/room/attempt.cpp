#include "ui/state/room/attempt.h"

#include "practice/exercise_text.h"
#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

constexpr int attemptVersion = 1;
constexpr Seconds latestTime = 24 * 3600;

Seconds roundedToMillisecond(Seconds time) { return std::round(1000 * time) / 1000; }

}  // namespace

Result<std::string> formatAttempt(const Attempt& attempt) {
    const Plan& plan = attempt.plan;
    const auto exercise = practice::storedText(plan.written);
    if (!exercise) return exercise.failure();
    Json fields{{"version", attemptVersion},
                {"exercise", *exercise},
                {"shift", plan.shift},
                {"pace", plan.pace},
                {"offset", roundedToMillisecond(attempt.offset)},
                {"a4", attempt.a4}};
    if (plan.kind) fields["builtIn"] = std::string(practice::entryOf(*plan.kind).id);
    if (attempt.interruption) fields["interruption"] = roundedToMillisecond(*attempt.interruption);
    return fields.dump();
}

Result<Attempt> parseAttempt(std::string_view text, Seconds trimmed) {
    Json object = Json::parse(text, nullptr, false);
    if (!object.is_object()) return Failure{"its record is damaged"};
    const EventFields in{object};
    if (in.precise("version") > attemptVersion) return Failure{"it was made by a newer Cantoscope, so update the app"};
    const auto holds = [&](const char* key, double low, double high) {
        return object[key].is_number() && in.precise(key) >= low && in.precise(key) <= high;
    };
    if (!holds("version", 1, attemptVersion)) return Failure{"its record has no version"};
    auto exercise = practice::parseExercise(in.text("exercise"));
    if (!exercise) return exercise.failure();
    if (!holds("shift", -practice::trackedRange.span(), practice::trackedRange.span()))
        return Failure{"its key is missing or out of range"};
    if (!holds("pace", Plan::paces.low, Plan::paces.high)) return Failure{"its tempo is missing or out of range"};
    if (!holds("offset", 0, latestTime)) return Failure{"its start is missing or out of range"};
    if (!holds("a4", concertA / 2, 2 * concertA)) return Failure{"its A4 reference is missing or out of range"};
    std::optional<Seconds> interruption;
    if (object.contains("interruption")) {
        if (!holds("interruption", 0, latestTime)) return Failure{"its interruption is out of range"};
        interruption = in.precise("interruption") - trimmed;
    }

    Plan plan{std::move(*exercise), practice::kindWithId(in.text("builtIn")), static_cast<int>(in.precise("shift")),
              static_cast<int>(in.precise("pace"))};
    if (plan.shift != 0 && !plan.shiftsWithin(practice::trackedRange).contains(plan.shift))
        return Failure{"its key is missing or out of range"};
    // The views draw a built-in exercise's words themselves, and its keys count from the written one.
    if (plan.kind &&
        (plan.written.title != practice::entryOf(*plan.kind).title || plan.key() - plan.shift != Plan::writtenKey)) {
        plan.kind.reset();
    }
    return Attempt{std::move(plan), in.precise("offset") - trimmed, in.number("a4"), interruption};
}

Outcome outcomeOf(const Attempt& attempt, const Analysis& analysis, std::span<const TimeRange> ownSound) {
    Outcome outcome{attempt.plan.sung()};
    const Seconds heardUntil = attempt.heardUntil(analysis.duration);
    outcome.interrupted = heardUntil < std::min(analysis.duration, attempt.offset + outcome.held.duration());
    std::vector<practice::TargetNote> held;
    for (practice::TargetNote note : outcome.held.notes) {
        const Seconds start = std::max(note.start, -attempt.offset);
        const Seconds end = std::min(note.end, heardUntil - attempt.offset);
        if (end - start < note.length() / 2) {
            if (held.empty()) ++outcome.first;
            continue;
        }
        const Semitones pitch = note.pitchAt(start);
        if (note.endPitch) note.endPitch = note.pitchAt(end);
        note.pitch = pitch;
        note.start = start;
        note.end = end;
        held.push_back(note);
    }
    const Seconds lead = held.empty() ? 0 : held.front().start;
    for (practice::TargetNote& note : held) {
        note.start -= lead;
        note.end -= lead;
    }
    outcome.held.notes = std::move(held);
    if (outcome.held.notes.empty()) return outcome;
    const practice::AttemptSetting setting{
        .start = attempt.offset + lead, .ignored = {ownSound.begin(), ownSound.end()}, .a4 = attempt.a4};
    outcome.score = practice::scoreAttempt(outcome.held, analysis, setting);
    return outcome;
}

}  // namespace cantoscope::ui
