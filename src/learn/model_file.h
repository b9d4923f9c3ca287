// The file form of every trained model: named arrays of numbers in JSON. See docs/models.md.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "dsp/result.h"

namespace cantoscope {

struct ModelFile {
    /// What the numbers mean, such as "register-six-feature".
    std::string kind;
    std::map<std::string, std::vector<float>> arrays;

    /// Empty if there is no such array.
    std::vector<float> array(const std::string& name) const;
};

/// Every number in the result is finite.
Result<ModelFile> parseModelFile(std::string_view json);

/// One array a line, with six significant digits.
std::string formatModelFile(const ModelFile& model);

}  // namespace cantoscope
