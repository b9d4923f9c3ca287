// The feature vector of one note, from which boosted logistic regression recognises vibrato (Weninger et al., 2012).
#pragma once

#include <span>
#include <string>
#include <vector>

#include "voice/frame.h"

namespace cantoscope {

enum class Descriptor { Pitch, Energy, AuditorySpectrum };
enum class FunctionalGroup { Dft, DctAndCrossings, Extremes, Moments, Percentiles };

struct VibratoFeature {
    Descriptor descriptor;
    FunctionalGroup group;
    /// Such as "delta F0" and "IQR 1-3".
    std::string contour;
    std::string functional;
};

/// What each value of `vibratoFeatures` is.
const std::vector<VibratoFeature>& vibratoFeatureList();

/// `samples`, at `analysisRate`, and `frames` cover the note. All values are finite, and none depends on its level.
std::vector<float> vibratoFeatures(std::span<const float> samples, std::span<const Frame> frames);

}  // namespace cantoscope
