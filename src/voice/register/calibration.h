// Tunes the register model to one voice.
#pragma once

#include <span>
#include <string>

#include "dsp/result.h"

namespace cantoscope {

struct Calibration {
    /// The text of a model file, for `RegisterModel::choose`.
    std::string model;
    /// How many notes of both takes were tested, each by a model that had not heard it.
    int notes = 0;
    /// The share of them read rightly, from 0 to 1, with the tuning and without.
    float accuracy = 0;
    float defaultAccuracy = 0;
};

/// Both takes are at `analysisRate`. Fails when one is too short, or the two cannot be told apart.
Result<Calibration> calibrateRegister(std::span<const float> chest, std::span<const float> head);

}  // namespace cantoscope
