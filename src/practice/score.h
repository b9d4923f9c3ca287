// How well an attempt matched its exercise. See docs/scoring.md.
#pragma once

#include <string_view>

#include "practice/exercise.h"
#include "voice/analysis.h"
#include "voice/register/reading.h"

namespace cantoscope::practice {

/// Why there is no score.
enum class Doubt : uint8_t {
    None,
    /// The exercise sets no goal for it. Show nothing, or a dash.
    NotAsked,
    NotSung,
    TooShort,
    Noisy,
    /// The voice never stayed on one pitch, as in speech.
    Unsettled,
    /// By the app's own sound.
    Masked,
    RegisterUndecided,
    VibratoUndecided,
    VowelUndecided,
    Accompanied,
    /// Above `highestVowelNote`.
    TooHigh,
};

/// A few ASCII words without a capital, such as "too short to judge". Empty for `Doubt::None`.
std::string_view describe(Doubt doubt);

/// From this score up a thing was done well; under `fairScore` it needs work.
inline constexpr int goodScore = 80;
inline constexpr int fairScore = 50;

struct Mark {
    /// 0 to 100. Empty exactly when there is a doubt.
    std::optional<int> score;
    Doubt doubt = Doubt::NotAsked;

    static Mark of(int points) noexcept { return {points, Doubt::None}; }
    static Mark unsure(Doubt why) noexcept { return {std::nullopt, why}; }
};

/// A measurement is `notJudged` or empty where it could not be made. It may be there though its mark was not asked for.
struct NoteScore {
    /// Where the note was found in the take.
    TimeRange sung;
    /// How much of the target's length was sung, 0 to 1, leaving out what was masked.
    float heldShare = 0;

    Mark pitch;
    /// From the target, in the octave sung; above 0 is sharp. Of the centre of a vibrato.
    Cents cents = notJudged;
    /// What the pitch is scored on: the size of `cents`, or for a glide the usual distance from its line.
    Cents distance = notJudged;
    /// The note sung instead, when it was another note and not this one out of tune.
    std::optional<int> wrongNote;
    /// The furthest note of a glide that stopped well short of its end.
    std::optional<int> stoppedAt;

    Mark steadiness;
    /// How far the centre moved from the start of the note to its end; above 0 is up.
    Cents drift = notJudged;
    /// The root mean square of what moves besides drift and vibrato.
    Cents wobble = notJudged;

    Mark voiceRegister;
    /// The mean of the frames' scores, and what it may be called.
    float registerScore = notJudged;
    RegisterReading heardRegister = RegisterReading::NotJudged;

    Mark vibrato;
    /// The share of the note that had vibrato, 0 to 1.
    float vibratoShare = notJudged;
    Hertz vibratoRate = notJudged;
    Cents vibratoExtent = notJudged;

    Mark vowel;
    Vowel heardVowel = Vowel::None;

    /// The marks together, as docs/scoring.md weighs them. Has the pitch's doubt when the pitch has no score.
    Mark overall;
};

struct RegisterChange {
    /// From the start of the take.
    Seconds time = 0;
    bool toHead = false;
    /// The note sung just after the change.
    int note = 0;
};

struct Score {
    /// One for each target.
    std::vector<NoteScore> notes;
    /// The mean of the notes by length, in which one that was left out counts 0. No score unless half was judged.
    Mark overall;
    /// How many octaves above the targets the whole was sung, and scored; below 0 for lower.
    int octaves = 0;
    /// How long after the targets the singer was on the whole; below 0 for early. It costs nothing.
    Seconds lateness = 0;
    /// The mean `distance` of the held notes that were not wrong notes: a figure for trends.
    Cents meanDistance = notJudged;
    std::vector<RegisterChange> registerChanges;
};

struct AttemptSetting {
    /// The time in the take at which the first target starts, with the delay from output to input added.
    Seconds start = 0;
    /// Where the take may hold the app's own sound. Nothing in these is taken for singing.
    std::vector<TimeRange> ignored;
    Hertz a4 = concertA;
};

/// Reads only the frames round the attempt, so `analysis.notes` need not be up to date. The take should run on for
/// `scoringTail` after the last target.
Score scoreAttempt(const Exercise& exercise, const Analysis& analysis, const AttemptSetting& setting);

inline constexpr Seconds scoringTail = 0.4;

}  // namespace cantoscope::practice
