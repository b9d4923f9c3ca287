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
};

}  // namespace cantoscope
