// One column of numbers in a stored table. A missing value is NaN.
#pragma once

#include "take/archive/bytes.h"
#include "take/archive/fault.h"

namespace cantoscope::archive {

struct Coding {
    /// Stored, so never renumbered. `Steps` holds whole numbers n that mean n / scale, and `Octaves` ones that mean
    /// 440 * 2^(n / scale).
    enum class Form : uint8_t { Float32 = 0, Float64 = 1, Steps = 2, Octaves = 3 };

    Form form;
    uint32_t scale = 1;
};

/// Starts with the coding, so it describes itself.
Bytes encodeColumn(std::span<const double> values, Coding coding);
/// Fills all of `values`.
Fault decodeColumn(ByteSpan column, std::span<double> values);

}  // namespace cantoscope::archive
