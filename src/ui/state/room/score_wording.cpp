#include "ui/state/room/score_wording.h"

#include "practice/feedback.h"
#include "ui/state/notation.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

using practice::Doubt;
using practice::NoteScore;
using practice::RegisterGoal;
using practice::TargetNote;
using practice::VibratoGoal;

std::string wholeCents(Cents cents) {
    const long size = std::lround(std::abs(cents));
    return std::to_string(size) + (size == 1 ? " cent" : " cents");
}

std::string soundOfVowel(Vowel vowel) {
    constexpr std::array sounds{"ah", "eh", "ee", "oh", "oo", ""};
    return sounds[static_cast<size_t>(vowel)];
}

std::string registerGoalText(RegisterGoal goal) {
    return goal == RegisterGoal::Any ? "" : (goal == RegisterGoal::Chest ? "chest" : "head");
}

std::string vibratoGoalText(VibratoGoal goal) {
    return goal == VibratoGoal::Any ? "" : (goal == VibratoGoal::Straight ? "straight" : "vibrato");
}

std::string againstGoal(const std::string& heard, const std::string& goal) {
    return heard.empty() || goal.empty() || heard == goal ? heard : heard + ", not " + goal;
}

std::string pitchFinding(const TargetNote& target, const NoteScore& score) {
    if (score.wrongNote) return "sang " + notation::nameOf(*score.wrongNote) + " instead";
    if (target.endPitch && isJudged(score.distance)) return wholeCents(score.distance) + " from the line";
    if (!isJudged(score.cents)) return "";
    if (std::abs(score.cents) < 5) return "in tune";
    return wholeCents(score.cents) + (score.cents < 0 ? " flat" : " sharp");
}

std::string steadinessFinding(const NoteScore& score) {
    if (!score.steadiness.score) return "";
    if (gradeOf(score.steadiness) == Grade::Good) return "steady";
    // A straight drift strays from its mean by under a third of its size.
    if (std::abs(score.drift) > 3 * score.wobble)
        return (score.drift < 0 ? "sank " : "rose ") + wholeCents(score.drift);
    return isJudged(score.wobble) ? "wavered by " + wholeCents(score.wobble) : "uneven";
}

std::string registerFinding(const TargetNote& target, const NoteScore& score) {
    if (score.heardRegister != RegisterReading::Chest && score.heardRegister != RegisterReading::Head) return "";
    return againstGoal(std::string(nameOf(score.heardRegister)), registerGoalText(target.registerGoal));
}

std::string vibratoFinding(const TargetNote& target, const NoteScore& score) {
    if (!isJudged(score.vibratoShare)) return "";
    if (score.vibratoShare == 0 || !isJudged(score.vibratoRate))
        return target.vibratoGoal == VibratoGoal::Vibrato ? "none heard" : "straight";
    const std::string rate = decimalText(score.vibratoRate, 1) + " Hz";
    if (score.vibrato.score && gradeOf(score.vibrato) != Grade::Good)
        return rate + " in " + percentText(score.vibratoShare) + " of it";
    return rate + ", ±" + wholeCents(score.vibratoExtent);
}

}  // namespace

Grade gradeOf(const practice::Mark& mark) {
    if (!mark.score) return Grade::Unsure;
    if (*mark.score >= practice::goodScore) return Grade::Good;
    return *mark.score >= practice::fairScore ? Grade::Fair : Grade::Poor;
}

std::string markText(const practice::Mark& mark) { return mark.score ? std::to_string(*mark.score) : "unsure"; }

std::string targetName(const TargetNote& note) {
    const auto name = [](Semitones pitch) { return notation::nameOf(static_cast<int>(std::lround(pitch))); };
    return name(note.pitch) + (note.endPitch ? " to " + name(*note.endPitch) : "");
}

std::string goalText(const TargetNote& note) {
    std::string text;
    for (const std::string& goal :
         {registerGoalText(note.registerGoal), vibratoGoalText(note.vibratoGoal), soundOfVowel(note.vowel)}) {
        if (!goal.empty()) text += (text.empty() ? "" : ", ") + goal;
    }
    return text;
}

std::vector<Aspect> aspectsOf(const TargetNote& target, const NoteScore& score) {
    std::vector<Aspect> aspects;
    const auto add = [&](const char* name, const practice::Mark& mark, const std::string& finding) {
        if (mark.doubt != Doubt::None && mark.doubt != Doubt::NotAsked) {
            aspects.push_back({name, mark, std::string(practice::describe(mark.doubt))});
        } else if (mark.score || !finding.empty()) {
            aspects.push_back({name, mark, finding});
        }
    };
    add("Pitch", score.pitch, pitchFinding(target, score));
    // The others would only repeat why there is nothing to judge.
    if (score.pitch.doubt == Doubt::NotSung || score.pitch.doubt == Doubt::Masked) return aspects;
    add("Steadiness", score.steadiness, steadinessFinding(score));
    add("Register", score.voiceRegister, registerFinding(target, score));
    add("Vibrato", score.vibrato, vibratoFinding(target, score));
    add("Vowel", score.vowel,
        target.vowel == Vowel::None ? "" : againstGoal(soundOfVowel(score.heardVowel), soundOfVowel(target.vowel)));
    return aspects;
}

std::string spokenScore(const TargetNote& target, const NoteScore* score) {
    if (score == nullptr) return "not scored.";
    std::string text = markText(score->overall) + (score->overall.score ? " of 100." : ".");
    for (const Aspect& aspect : aspectsOf(target, *score)) {
        const bool asked = aspect.mark.doubt != Doubt::NotAsked;
        text += " " + aspect.name + (asked ? " " + markText(aspect.mark) : "") + ": " + aspect.words + ".";
    }
    return text;
}

std::string verdictOn(const Outcome& outcome, size_t targets) {
    const size_t held = outcome.held.notes.size();
    if (held == 0 && outcome.interrupted) return "The recording was interrupted, so there is no score.";
    if (held == 0) return "This take holds too little of the exercise to be scored.";
    std::string feedback = practice::feedbackOn(outcome.held, outcome.score, notation::nameOf);
    if (held == targets) return (outcome.interrupted ? "The recording was interrupted near the end. " : "") + feedback;
    const std::string part =
        std::to_string(held) + " of the " + std::to_string(targets) + " notes " + (held == 1 ? "is" : "are");
    if (outcome.interrupted) return "The recording was interrupted, so only " + part + " scored. " + feedback;
    return "Only " + part + " in this take. " + feedback;
}

}  // namespace cantoscope::ui
