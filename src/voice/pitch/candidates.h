// The pitches that one frame might have.
#pragma once

#include <array>

#include "dsp/units.h"

namespace cantoscope {

struct PitchCandidate {
    /// 0 stands for "unvoiced".
    Hertz f0 = 0;
    /// Higher is likelier.
    float score = 0;
    float periodicity = 0;
};

/// From where a finder's candidates are beyond doubt, and likely.
struct Certainty {
    float surePeriodicity;
    float likelyScore;
};

/// The first is always the unvoiced one.
struct PitchCandidates {
    static constexpr int capacity = 8;
    std::array<PitchCandidate, capacity> items{};
    int count = 1;

    /// When full, keeps the highest scores.
    void offer(const PitchCandidate& candidate) noexcept {
        if (count < capacity) {
            items[count++] = candidate;
            return;
        }
        auto* weakest = &items[1];
        for (int i = 2; i < capacity; ++i) weakest = items[i].score < weakest->score ? &items[i] : weakest;
        if (candidate.score > weakest->score) *weakest = candidate;
    }

    /// The likeliest pitch, if it is beyond doubt and nothing near `before` is still likely; otherwise 0.
    Hertz clearChangeFrom(Hertz before, Certainty certainty) const noexcept {
        constexpr float near = 0.02F;
        const PitchCandidate* best = items.data();
        for (int i = 1; i < count; ++i) {
            if (items[i].score > certainty.likelyScore && std::abs(items[i].f0 - before) < near * before) return 0;
            if (items[i].score > best->score) best = &items[i];
        }
        return best->periodicity >= certainty.surePeriodicity ? best->f0 : 0;
    }
};

}  // namespace cantoscope
