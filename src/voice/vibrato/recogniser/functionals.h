// The functionals of Weninger et al. (2012), Table 2: numbers that sum up how a contour varies over a note.
#pragma once

#include <array>

#include "voice/vibrato/recogniser/descriptors.h"

namespace cantoscope {

/// None depends on the contour's offset but `mean`. All are 0 if it has under two values.
struct Functionals {
    float range = 0;
    /// 0 at the first value, 1 at the last.
    float minimumPosition = 0, maximumPosition = 0;
    /// From the mean.
    float minimumDistance = 0, maximumDistance = 0;
    float mean = 0, deviation = 0, skewness = 0, kurtosis = 0;
    /// The share of steps that cross the mean.
    float meanCrossingRate = 0;
    /// Coefficients 1 to 6, as amplitudes, so that they do not grow with the length.
    std::array<float, 6> dct{};
    /// Between quartiles 1 and 2, 2 and 3, and 1 and 3.
    float lowerQuartileRange = 0, upperQuartileRange = 0, interQuartileRange = 0;
};

/// Leaves out the frames that have no value.
Functionals functionalsOf(const Contour& contour);

/// The magnitudes of DFT coefficients 1 to 10, 0.78 Hz apart, averaged over half-overlapping Hamming windows of 128
/// frames. Frames without a value count as their window's mean. A shorter contour is padded; a last part is dropped.
std::array<float, 10> modulationSpectrum(const Contour& contour);

}  // namespace cantoscope
