// The low-level descriptors of Weninger et al. (2012): contours with a value every 10 ms.
#pragma once

#include <span>
#include <vector>

#include "voice/frame.h"

namespace cantoscope {

/// `notJudged` where there is no value.
using Contour = std::vector<float>;

inline constexpr size_t auditoryBands = 26;

/// The natural logarithm of the pitch; not judged in unvoiced frames.
Contour logPitchContour(std::span<const Frame> frames);

/// RMS under a Gaussian window of 50 ms. `samples` is at `analysisRate`, and value i is centred on the first sample
/// of hop i.
Contour energyContour(std::span<const float> samples);

/// Mel bands of a Hamming window of 25 ms, weighted for equal loudness and compressed as in perceptual linear
/// prediction. Timed as `energyContour` is.
std::vector<Contour> auditoryContours(std::span<const float> samples);

/// Regression coefficients over five frames, as in HTK: the slope for each frame. Frames without a value are left
/// out, so their neighbours meet; they have no delta either.
Contour deltaContour(const Contour& contour);

}  // namespace cantoscope
