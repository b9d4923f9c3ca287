// Register and vowel. Both readings err often enough that it takes more to call a note wrong than to call it right.
#include <array>

#include "practice/scoring/marks.h"
#include "practice/scoring/statistics.h"

namespace cantoscope::practice {
namespace {

/// In frames.
constexpr size_t fewestTimbreReadings = 15;
constexpr float leastVowelMajority = 0.6F;
constexpr float leastMajorityAgainst = 0.85F;

long sungNoteOf(const FoundNote& note) { return std::lround(note.line.centre[note.body[note.body.size() / 2]]); }

Doubt timbreDoubt(const FoundNote& note) {
    if (note.line.accompanied) return Doubt::Accompanied;
    if (note.shareWith(InputProblem::Clipping) > 0.5F) return Doubt::Noisy;
    return note.body.size() < fewestTimbreReadings ? Doubt::TooShort : Doubt::None;
}

Mark registerAgainstGoal(const FoundNote& note, NoteScore& score) {
    if (const Doubt doubt = timbreDoubt(note); doubt != Doubt::None) return Mark::unsure(doubt);
    const Mark undecided = Mark::unsure(Doubt::RegisterUndecided);
    const auto wanted = note.target.registerGoal == RegisterGoal::Head ? RegisterReading::Head : RegisterReading::Chest;
    float sum = 0;
    size_t judged = 0;
    float sure = 0;
    float right = 0;
    for (const size_t i : note.body) {
        const RegisterReading reading = readRegister(note.line.frames[i].registerScore);
        if (reading == RegisterReading::NotJudged) continue;
        sum += note.line.frames[i].registerScore;
        ++judged;
        if (reading != RegisterReading::Unsure) ++sure;
        if (reading == wanted) ++right;
    }
    if (judged < fewestTimbreReadings || note.shareWith(InputProblem::NarrowBand) > 0.5F) return undecided;
    score.registerScore = sum / static_cast<float>(judged);
    score.heardRegister = readRegister(score.registerScore);
    if (score.heardRegister == RegisterReading::Unsure) return undecided;

    const float needed = registerProvenAt(sungNoteOf(note)) ? clearRegisterScore : overwhelmingRegisterScore;
    if (score.heardRegister != wanted && std::abs(score.registerScore) < needed) return undecided;
    return Mark::of(pointsBetween(right / sure, 0.9F, 0.1F));
}

/// The mistakes that the vowel model makes in about one frame in ten.
bool oftenMisread(Vowel sung, Vowel read) {
    switch (sung) {
        case Vowel::A:
        case Vowel::U: return read == Vowel::O;
        case Vowel::O: return read == Vowel::A || read == Vowel::U;
        case Vowel::E: return read == Vowel::A;
        default: return false;
    }
}

Mark vowelAgainstGoal(const FoundNote& note, NoteScore& score) {
    if (const Doubt doubt = timbreDoubt(note); doubt != Doubt::None) return Mark::unsure(doubt);
    if (sungNoteOf(note) > highestVowelNote) return Mark::unsure(Doubt::TooHigh);
    const Mark undecided = Mark::unsure(Doubt::VowelUndecided);
    std::array<size_t, vowelCount + 1> votes{};
    for (const size_t i : note.body) ++votes[static_cast<size_t>(note.line.frames[i].vowel)];
    const size_t named = note.body.size() - votes[vowelCount];
    if (named < std::max(fewestTimbreReadings, note.body.size() / 3)) return undecided;
    const auto winner = std::max_element(votes.begin(), votes.begin() + vowelCount) - votes.begin();
    const float majority = static_cast<float>(votes[winner]) / static_cast<float>(named);
    if (majority < leastVowelMajority) return undecided;
    score.heardVowel = static_cast<Vowel>(winner);
    if (score.heardVowel == note.target.vowel) return Mark::of(pointsBetween(majority, 0.75F, 0));
    return majority < leastMajorityAgainst || oftenMisread(note.target.vowel, score.heardVowel) ? undecided
                                                                                                : Mark::of(0);
}

}  // namespace

void markRegister(const FoundNote& note, NoteScore& score) {
    const Mark mark = registerAgainstGoal(note, score);
    if (note.target.registerGoal != RegisterGoal::Any) score.voiceRegister = mark;
}

void markVowel(const FoundNote& note, NoteScore& score) {
    const Mark mark = vowelAgainstGoal(note, score);
    if (note.target.vowel != Vowel::None) score.vowel = mark;
}

}  // namespace cantoscope::practice
