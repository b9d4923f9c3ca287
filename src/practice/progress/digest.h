// What progress needs to know of one take, in about a kilobyte.
#pragma once

#include <string>
#include <string_view>

#include "practice/progress/held_notes.h"
#include "practice/score.h"

namespace cantoscope::practice {

/// Fine enough to be sorted into the semitones of any reference pitch.
inline constexpr int pitchStepsPerSemitone = 4;
inline constexpr Decibels levelStep = 3;
/// Levels further from the take's usual one count as this far.
inline constexpr int furthestLevelStep = 7;

struct RegisterFrames {
    int chest = 0;
    int unsure = 0;
    int head = 0;

    int total() const { return chest + unsure + head; }
    /// A register needs most of the frames, and three times as many as the other.
    RegisterReading reading() const {
        if (2 * std::max(chest, head) <= total() || std::max(chest, head) < 3 * std::min(chest, head))
            return RegisterReading::Unsure;
        return chest > head ? RegisterReading::Chest : RegisterReading::Head;
    }
    void add(const RegisterFrames& other) {
        chest += other.chest;
        unsure += other.unsure;
        head += other.head;
    }
};

struct DigestCell {
    /// A MIDI number at A4 = 440 Hz, times `pitchStepsPerSemitone`.
    int pitch = 0;
    /// In steps from the take's median level, which takes the microphone's gain out.
    int level = 0;
    RegisterFrames frames;
};

/// A mean over some notes; over none, it is no measurement.
struct NoteMean {
    float value = 0;
    int notes = 0;

    void add(const NoteMean& other) {
        notes += other.notes;
        if (notes > 0) value += (other.value - value) * static_cast<float>(other.notes) / static_cast<float>(notes);
    }
};

struct Digest {
    std::vector<DigestCell> cells;
    std::optional<PitchSpan> range;
    /// Cents either way: from an exercise's targets, or else from the nearest notes in the singer's own tuning.
    NoteMean targetError;
    NoteMean freeError;
    NoteMean vibratoRate;
    NoteMean vibratoExtent;
};

/// The `freeError` of pitches chosen at random.
inline constexpr Cents chanceError = 25;

/// `score` is for a take that is an attempt at an exercise.
Digest digestOf(const Analysis& analysis, const std::optional<Score>& score = std::nullopt);

std::string digestText(const Digest& digest);
/// Empty for another version, or damage. A digest is only a cache, so it is then made again.
std::optional<Digest> parseDigest(std::string_view text);

}  // namespace cantoscope::practice
