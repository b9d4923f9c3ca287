#include "cli/evaluation/scoring_trials.h"

#include "practice/feedback/attempt.h"
#include "voice/pitch/note_name.h"

namespace cantoscope {
namespace {

using practice::Exercise;
using practice::Mark;
using practice::NoteScore;
using practice::TargetNote;

/// Shorter notes are left out of the trials of goals: no built-in exercise sets one on them.
constexpr Seconds shortestTimbreTrial = 0.4;
constexpr Seconds shortestVibratoTrial = 0.8;

std::string markVerdict(const Mark& mark) {
    if (!mark.score) return "unsure";
    return *mark.score >= practice::goodScore ? "good" : *mark.score >= practice::fairScore ? "fair" : "poor";
}

std::string pitchVerdict(const NoteScore& note) {
    if (!note.pitch.score) return note.pitch.doubt == practice::Doubt::NotSung ? "not heard" : "unsure";
    if (note.wrongNote) return "wrong note";
    if (*note.pitch.score >= practice::goodScore) return "in tune";
    return note.cents < 0 ? "flat" : "sharp";
}

std::string centsVerdict(Cents error) {
    if (!isJudged(error)) return "unsure";
    return std::abs(error) <= 5    ? "00-05"
           : std::abs(error) <= 10 ? "05-10"
           : std::abs(error) <= 20 ? "10-20"
                                   : "over 20";
}

template <typename Change>
Exercise withEachNote(Exercise exercise, Change change) {
    for (TargetNote& note : exercise.notes) change(note);
    return exercise;
}

}  // namespace

void tryPitches(const practice::TakeExercise& sung, const Analysis& analysis, std::vector<NoteVerdict>& verdicts) {
    const std::vector<TargetNote>& notes = sung.exercise.notes;
    const auto tryAll = [&](const std::string& trial, const Exercise& exercise, Seconds lateness = 0) {
        practice::Score score = scoreAttempt(exercise, analysis, {.start = sung.start - lateness});
        for (const NoteScore& note : score.notes) verdicts.push_back({trial, pitchVerdict(note)});
        return score;
    };
    const practice::Score met = tryAll("pitch: targets as sung", sung.exercise);
    verdicts.push_back({"take: targets as sung", markVerdict(met.overall)});
    const practice::NoteNamer namer = noteName;
    verdicts.push_back(
        {"take: targets as sung, a fault named", practice::mainFault({notes, met, namer}).empty() ? "no" : "yes"});
    for (const NoteScore& note : met.notes) {
        verdicts.push_back({"cents from the reference", centsVerdict(note.cents)});
        verdicts.push_back({"steadiness", markVerdict(note.steadiness)});
    }
    tryAll("pitch: targets as sung, singer 0.3 s late", sung.exercise, 0.3);
    const int octaves = tryAll("pitch: targets an octave higher", transposed(sung.exercise, 12)).octaves;
    verdicts.push_back({"take: targets an octave higher", octaves == -1 ? "recognised" : "missed"});
    tryAll("pitch: targets 40 cents higher", withEachNote(sung.exercise, [](TargetNote& note) { note.pitch += 0.4F; }));
    verdicts.push_back({"take: targets a semitone higher",
                        markVerdict(tryAll("pitch: targets a semitone higher", transposed(sung.exercise, 1)).overall)});

    const auto lower = [](const TargetNote& a, const TargetNote& b) { return a.pitch < b.pitch; };
    const auto top = static_cast<size_t>(std::max_element(notes.begin(), notes.end(), lower) - notes.begin());
    for (const auto& [trial, shift] : {std::pair{"pitch of the top note: its target 40 cents lower", -0.4F},
                                       std::pair{"pitch of the top note: its target a tone higher", 2.0F}}) {
        Exercise moved = sung.exercise;
        moved.notes[top].pitch += shift;
        verdicts.push_back({trial, pitchVerdict(scoreAttempt(moved, analysis, {.start = sung.start}).notes[top])});
    }

    const Exercise rounded = withEachNote(sung.exercise, [](TargetNote& note) { note.pitch = std::round(note.pitch); });
    const practice::Score score = scoreAttempt(rounded, analysis, {.start = sung.start});
    verdicts.push_back({"take: nearest whole notes", markVerdict(score.overall)});
    for (size_t i = 0; i < notes.size(); ++i) {
        if (std::abs(notes[i].pitch - rounded.notes[i].pitch) > 0.1F) continue;
        verdicts.push_back({"pitch: nearest whole notes, if sung within 10 cents", pitchVerdict(score.notes[i])});
    }
}

void tryGoals(const practice::TakeExercise& sung, const Analysis& analysis, const ManifestRow& row,
              std::vector<NoteVerdict>& verdicts) {
    const auto ask = [&](const std::string& trial, auto goal, auto value, Mark NoteScore::*mark, Seconds shortest) {
        const Exercise exercise = withEachNote(sung.exercise, [&](TargetNote& note) { note.*goal = value; });
        const practice::Score score = scoreAttempt(exercise, analysis, {.start = sung.start});
        for (size_t i = 0; i < exercise.notes.size(); ++i) {
            if (exercise.notes[i].endPitch || exercise.notes[i].length() < shortest) continue;
            verdicts.push_back({trial, markVerdict(score.notes[i].*mark)});
        }
    };
    for (int asked = 0; asked < vowelCount && row.vowel != Vowel::None; ++asked) {
        const auto vowel = static_cast<Vowel>(asked);
        ask(vowel == row.vowel ? "vowel: the one sung asked" : "vowel: another asked", &TargetNote::vowel, vowel,
            &NoteScore::vowel, shortestTimbreTrial);
    }
    if (row.label == "chest" || row.label == "head") {
        for (const auto& [name, goal] :
             {std::pair{"chest", practice::RegisterGoal::Chest}, std::pair{"head", practice::RegisterGoal::Head}}) {
            ask("register: " + row.label + " sung, " + name + " asked", &TargetNote::registerGoal, goal,
                &NoteScore::voiceRegister, shortestTimbreTrial);
        }
    }
    if (row.label == "straight" || row.label == "vibrato") {
        for (const auto& [name, goal] : {std::pair{"straight", practice::VibratoGoal::Straight},
                                         std::pair{"vibrato", practice::VibratoGoal::Vibrato}}) {
            ask("vibrato: " + row.label + " sung, " + name + " asked", &TargetNote::vibratoGoal, goal,
                &NoteScore::vibrato, shortestVibratoTrial);
        }
    }
}

}  // namespace cantoscope
