// The measures of Naylor and others (2007), which Kadiri and Yegnanarayana report.
#pragma once

#include <span>

#include "dsp/units.h"

namespace cantoscope {

/// Counts of larynx cycles. A cycle reaches halfway to the reference closures before and after its own.
struct EpochScore {
    static constexpr Seconds tolerance = 0.0005;

    /// With exactly one closure found, with none, and with several.
    int identified = 0;
    int missed = 0;
    int falseAlarms = 0;
    /// Identified within `tolerance`.
    int accurate = 0;
    /// Of the identified cycles, about their recording's mean error.
    double squaredErrors = 0;

    int cycles() const { return identified + missed + falseAlarms; }
    /// The identification accuracy. Requires an identified cycle.
    Seconds spread() const { return std::sqrt(squaredErrors / identified); }
    EpochScore& operator+=(const EpochScore& other);
};

/// Scores one recording; both lists are in order. The sound reaches a microphone later than the reference is taken at
/// the throat, so a constant delay of up to 4 ms is removed first. Closures next to a pause make no cycle.
EpochScore scoreEpochs(std::span<const Seconds> reference, std::span<const Seconds> found);

}  // namespace cantoscope
