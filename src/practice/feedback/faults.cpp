// Picks the one thing that most needs work: notes left out, wrong notes, the exercise's own goal, tuning, steadiness.
#include <array>

#include "practice/feedback/attempt.h"
#include "practice/scoring/marks.h"
#include "practice/scoring/statistics.h"

namespace cantoscope::practice {
namespace {

/// Notes that miss their targets by amounts this near to each other are one fault.
constexpr Cents sameMiss = 35;
constexpr Cents audibleMiss = 20;

/// The note with the lowest such mark, if that is under `limit`.
std::optional<size_t> worstUnder(const ScoredAttempt& attempt, Mark NoteScore::*mark, int limit) {
    std::optional<size_t> worst;
    for (size_t i = 0; i < attempt.score.notes.size(); ++i) {
        const int points = (attempt.score.notes[i].*mark).score.value_or(limit);
        if (points >= limit) continue;
        limit = points;
        worst = i;
    }
    return worst;
}

std::string leftOutFault(const ScoredAttempt& attempt) {
    const auto missing = attempt.notesWhere([](const NoteScore& note) { return note.pitch.doubt == Doubt::NotSung; });
    if (missing.empty()) return "";
    if (missing.size() == 1) return attempt.place(missing[0]) + " was not heard";
    return std::to_string(missing.size()) + " of the " + std::to_string(attempt.targets.size()) +
           " notes were not heard";
}

/// How far the whole lay from its key, if all of several notes missed alike.
std::optional<Cents> commonMiss(const ScoredAttempt& attempt) {
    std::vector<Cents> misses;
    for (size_t i = 0; i < attempt.targets.size(); ++i) {
        const NoteScore& note = attempt.score.notes[i];
        if (note.pitch.score && !attempt.targets[i].endPitch) misses.push_back(note.cents);
    }
    const Cents usual = medianOf(misses);
    const auto alike = [usual](Cents miss) { return std::abs(miss - usual) < sameMiss && miss / usual > 0.4F; };
    if (misses.size() < 2 || std::abs(usual) < audibleMiss) return std::nullopt;
    return std::all_of(misses.begin(), misses.end(), alike) ? std::optional(usual) : std::nullopt;
}

std::string wrongNoteFault(const ScoredAttempt& attempt) {
    const auto wrong = attempt.notesWhere([](const NoteScore& note) { return note.wrongNote.has_value(); });
    if (wrong.empty()) return "";
    if (const auto miss = commonMiss(attempt)) {
        if (std::abs(*miss) < wrongNoteDistance) return "";
        return "you sang the whole exercise " +
               (std::abs(*miss) < 150 ? "a semitone" : wholeNumber(*miss / 100) + " semitones") +
               (*miss < 0 ? " too low" : " too high");
    }
    const size_t first = wrong[0];
    const std::string swap = attempt.nameOf(*attempt.score.notes[first].wrongNote) + " instead of " +
                             attempt.nameOf(static_cast<int>(std::lround(attempt.targets[first].pitch)));
    if (wrong.size() > 1) return std::to_string(wrong.size()) + " wrong notes, starting with " + swap;
    return attempt.place(first) + " was a wrong note: " + swap;
}

std::string goalFault(const ScoredAttempt& attempt) {
    const std::vector<NoteScore>& notes = attempt.score.notes;
    if (const auto i = worstUnder(attempt, &NoteScore::voiceRegister, fairScore)) {
        const bool head = attempt.targets[*i].registerGoal == RegisterGoal::Head;
        return attempt.place(*i) +
               (head ? " sounded like chest voice, not head" : " sounded like head voice, not chest");
    }
    if (const auto i = worstUnder(attempt, &NoteScore::vibrato, goodScore)) {
        if (attempt.targets[*i].vibratoGoal == VibratoGoal::Straight) {
            return attempt.place(*i) + " should be straight, but had a vibrato of " +
                   wholeNumber(notes[*i].vibratoExtent) + " cents each way";
        }
        return (notes[*i].vibratoShare > 0 ? "the vibrato lasted for only part of " : "no vibrato was heard on ") +
               attempt.place(*i);
    }
    if (const auto i = worstUnder(attempt, &NoteScore::vowel, fairScore)) {
        constexpr std::array<const char*, vowelCount> sounds{"\"ah\"", "\"eh\"", "\"ee\"", "\"oh\"", "\"oo\""};
        return std::string("the ") + sounds[static_cast<size_t>(attempt.targets[*i].vowel)] + " sounded more like " +
               sounds[static_cast<size_t>(notes[*i].heardVowel)];
    }
    return "";
}

std::string tuningFault(const ScoredAttempt& attempt) {
    const auto worst = worstUnder(attempt, &NoteScore::pitch, goodScore);
    if (!worst) return "";
    const NoteScore& note = attempt.score.notes[*worst];
    if (note.stoppedAt) return attempt.place(*worst) + " reached only " + attempt.nameOf(*note.stoppedAt);
    if (attempt.targets[*worst].endPitch) {
        const std::string distance = note.distance < 150 ? wholeNumber(note.distance) + " cents"
                                                         : wholeNumber(note.distance / 100) + " semitones";
        return attempt.place(*worst) + " was about " + distance + " from the line";
    }
    if (const auto miss = commonMiss(attempt)) {
        return (*miss < 0 ? "flat by about " : "sharp by about ") + wholeNumber(*miss) + " cents throughout";
    }
    const auto others =
        attempt.notesWhere([](const NoteScore& other) { return other.pitch.score.value_or(100) < goodScore; }).size() -
        1;
    std::string clause = (note.cents < 0 ? "flat by " : "sharp by ") + wholeNumber(note.cents) + " cents" +
                         (attempt.targets.size() > 1 ? " on " + attempt.place(*worst) : "");
    if (others == 0) return clause;
    return clause + ", and off on " + (others == 1 ? "one other" : std::to_string(others) + " others");
}

std::string holdingFault(const ScoredAttempt& attempt) {
    for (size_t i = 0; i < attempt.targets.size(); ++i) {
        const NoteScore& note = attempt.score.notes[i];
        if (!note.pitch.score || !endedEarly(attempt.targets[i], note)) continue;
        return attempt.place(i) + " was heard for only " + wholeNumber(10 * note.heldShare) + "0% of its length";
    }
    const auto worst = unsteadyNote(attempt);
    if (!worst) return "";
    const NoteScore& note = attempt.score.notes[*worst];
    // An even drift has a root mean square of its size over the square root of 12.
    if (std::abs(note.drift) / std::sqrt(12.0F) > note.wobble) {
        return attempt.place(*worst) + (note.drift < 0 ? " sank by " : " rose by ") + wholeNumber(note.drift) +
               " cents as you held it";
    }
    return attempt.place(*worst) + " wavered by about " + wholeNumber(note.wobble) + " cents";
}

std::string timingFault(const ScoredAttempt& attempt) {
    constexpr Seconds plainlyOutOfTime = 0.45;
    if (std::abs(attempt.score.lateness) < plainlyOutOfTime) return "";
    return attempt.score.lateness > 0 ? "you were well behind the targets" : "you were well ahead of the targets";
}

}  // namespace

std::optional<size_t> unsteadyNote(const ScoredAttempt& attempt) {
    // Trained singers are only fairly steady on one note in seven, so the worst of many has to be poor.
    return worstUnder(attempt, &NoteScore::steadiness, attempt.targets.size() > 2 ? fairScore : goodScore);
}

std::string mainFault(const ScoredAttempt& attempt) {
    // Timing is always said, since the plot then shows the line away from targets that it is scored as meeting.
    std::string timing = timingFault(attempt);
    for (const auto find : {leftOutFault, wrongNoteFault, goalFault, tuningFault, holdingFault}) {
        if (std::string clause = find(attempt); !clause.empty())
            return timing.empty() ? clause : clause.append("; ").append(timing);
    }
    return timing;
}

}  // namespace cantoscope::practice
