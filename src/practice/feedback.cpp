#include "practice/feedback.h"

#include <span>

#include "practice/feedback/attempt.h"
#include "take/archive/plain_text.h"

namespace cantoscope::practice {
namespace {

std::string whyUnscored(Doubt doubt) {
    switch (doubt) {
        case Doubt::TooShort: return "The notes were too short to judge. Hold each one for its whole length.";
        case Doubt::Noisy:
            return "No clear voice was heard, so there is no score. Try a quieter place, or come nearer.";
        case Doubt::Unsettled: return "The pitch did not settle on the notes, so there is no score.";
        case Doubt::Masked: return "The app's own sound covered your voice, so there is no score. Try headphones.";
        case Doubt::Accompanied: return "Your voice could not be told from the accompaniment, so there is no score.";
        default: return "Too little singing was heard to give a score.";
    }
}

/// Whether every note that could have this mark has it, and has it good.
bool allGood(const ScoredAttempt& attempt, Mark NoteScore::*mark) {
    const auto asked =
        attempt.notesWhere([mark](const NoteScore& note) { return (note.*mark).doubt != Doubt::NotAsked; });
    return !asked.empty() && std::all_of(asked.begin(), asked.end(),
                                         [&](size_t i) { return (attempt.score.notes[i].*mark).score >= goodScore; });
}

std::string pitchPraise(const ScoredAttempt& attempt) {
    const size_t count = attempt.targets.size();
    if (allGood(attempt, &NoteScore::pitch)) {
        const auto slides = [](const TargetNote& target) { return target.endPitch.has_value(); };
        if (std::any_of(attempt.targets.begin(), attempt.targets.end(), slides)) return "you followed the line closely";
        const std::string inTune = count == 1 ? "the note was in tune" : "every note was in tune";
        if (unsteadyNote(attempt)) return inTune + " on average";
        return allGood(attempt, &NoteScore::steadiness) ? inTune + " and steady" : inTune;
    }
    const size_t good = attempt.notesWhere([](const NoteScore& note) { return note.pitch.score >= goodScore; }).size();
    if (good > 1 && 2 * good >= count) {
        return std::to_string(good) + " of the " + std::to_string(count) + " notes were in tune";
    }
    if (!allGood(attempt, &NoteScore::steadiness)) return "";
    return count == 1 ? "you held it steady" : "you held the notes steady";
}

std::string goalPraise(const ScoredAttempt& attempt) {
    if (allGood(attempt, &NoteScore::vibrato)) {
        for (size_t i = 0; i < attempt.targets.size(); ++i) {
            if (attempt.targets[i].vibratoGoal != VibratoGoal::Vibrato) continue;
            const NoteScore& note = attempt.score.notes[i];
            return "the vibrato came where it should, at " + archive::decimal(note.vibratoRate, 1) + " Hz and " +
                   wholeNumber(note.vibratoExtent) + " cents each way";
        }
    }
    if (allGood(attempt, &NoteScore::voiceRegister)) return "the register sounded right";
    return allGood(attempt, &NoteScore::vowel) ? "the vowels were clear" : "";
}

/// Says nothing of a voice that went back and forth.
std::string registerChangeClause(const ScoredAttempt& attempt) {
    const std::vector<RegisterChange>& changes = attempt.score.registerChanges;
    if (changes.empty() || changes.size() > 2 || (changes.size() == 2 && changes[0].toHead == changes[1].toHead))
        return "";
    const auto where = [&](const RegisterChange& change) {
        return (change.toHead ? "to head at " : "to chest at ") + attempt.nameOf(change.note);
    };
    return "you changed " + where(changes[0]) + (changes.size() == 2 ? " and back " + where(changes[1]) : "");
}

std::string doubtClause(const ScoredAttempt& attempt) {
    using Subject = std::pair<Mark NoteScore::*, const char*>;
    for (const Subject& subject :
         {Subject{&NoteScore::voiceRegister, "register"}, Subject{&NoteScore::vibrato, "vibrato"},
          Subject{&NoteScore::vowel, "vowel"}, Subject{&NoteScore::pitch, "pitch"}}) {
        const auto unsure = attempt.notesWhere([&subject](const NoteScore& note) {
            const Doubt doubt = (note.*subject.first).doubt;
            const bool ownDoubt = subject.first == &NoteScore::pitch || note.pitch.score;
            return ownDoubt && doubt != Doubt::None && doubt != Doubt::NotAsked && doubt != Doubt::NotSung;
        });
        if (unsure.empty()) continue;
        return std::string("the app is unsure of the ") + subject.second + " on " +
               (unsure.size() == 1 ? attempt.place(unsure[0]) : std::to_string(unsure.size()) + " notes");
    }
    return "";
}

std::string octaveClause(int octaves) {
    if (octaves == 0) return "";
    return "you sang " + (std::abs(octaves) == 1 ? "an octave" : std::to_string(std::abs(octaves)) + " octaves") +
           (octaves < 0 ? " lower" : " higher") + " and were scored there";
}

/// Every clause starts with a word or a number, never with a note's name, whose case may have a meaning.
std::string sentenceOf(std::span<const std::string> clauses) {
    std::string sentence;
    for (const std::string& clause : clauses) sentence += (sentence.empty() ? "" : "; ") + clause;
    if (sentence[0] >= 'a' && sentence[0] <= 'z') sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
    return sentence + '.';
}

}  // namespace

std::string feedbackOn(const Exercise& exercise, const Score& score, const NoteNamer& nameOf) {
    if (!score.overall.score) return whyUnscored(score.overall.doubt);
    const ScoredAttempt attempt{transposed(exercise, 12 * score.octaves).notes, score, nameOf};
    const std::string fault = mainFault(attempt);
    const std::string change = registerChangeClause(attempt);
    const std::string octave = octaveClause(score.octaves);
    const std::string doubt = doubtClause(attempt);
    std::vector<std::string> clauses{fault, change, pitchPraise(attempt), goalPraise(attempt), octave, doubt};
    if (fault.empty()) std::swap(clauses[1], clauses[2]);
    std::erase(clauses, "");
    if (clauses.empty()) return "Nothing was plainly wrong in what could be judged.";

    // Praise gives way to the octave and to a doubt, which are always said.
    const size_t caveats = (octave.empty() ? 0 : 1) + (doubt.empty() ? 0 : 1);
    const size_t room = std::max<size_t>(3, 2 + caveats);
    while (clauses.size() > room) clauses.erase(clauses.end() - static_cast<std::ptrdiff_t>(caveats) - 1);
    const size_t inFirst = (clauses.size() + 1) / 2;
    const std::string first = sentenceOf(std::span(clauses).first(inFirst));
    return inFirst == clauses.size() ? first : first + ' ' + sentenceOf(std::span(clauses).subspan(inFirst));
}

}  // namespace cantoscope::practice
