// Frames of known register to train on, from recordings and from synthesised voices.
#pragma once

#include "cli/manifest.h"
#include "learn/dataset.h"
#include "voice/frame.h"

namespace cantoscope {

/// Gives a feature vector for each frame of a recording at `analysisRate`; an empty one where there is none to judge.
using RegisterFeatures = std::vector<std::vector<float>> (*)(std::span<const float> samples,
                                                             std::span<const Frame> frames);

std::vector<std::vector<float>> sixFeaturesOfFrames(std::span<const float> samples, std::span<const Frame> frames);
std::vector<std::vector<float>> balancesOfFrames(std::span<const float> samples, std::span<const Frame> frames);

/// Both hold as many chest frames as head in each band of three semitones, up to `mostPerBand` of each, so that pitch
/// says nothing about the label. Recordings are also taken at other speeds, so that the registers overlap, and in other
/// surroundings. Throws `UnusableData` if they never overlap.
Dataset recordedRegisterExamples(const std::vector<ManifestRow>& rows, RegisterFeatures measure, size_t mostPerBand);
Dataset synthesizedRegisterExamples(size_t notes, RegisterFeatures measure, size_t mostPerBand);

}  // namespace cantoscope
