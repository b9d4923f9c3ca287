// Which model reads the register.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dsp/result.h"

namespace cantoscope {

inline constexpr std::string_view sixFeatureChoice = "six-feature";

/// As constructed, the default model.
struct RegisterModel {
    /// `choice` is empty for the default, `sixFeatureChoice`, or the text of a model file.
    static Result<RegisterModel> choose(std::string_view) { return RegisterModel{}; }
};

}  // namespace cantoscope
