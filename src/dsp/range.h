// From one value to another.
#pragma once

#include "dsp/units.h"

namespace cantoscope {

template <typename T>
struct Range {
    T low = 0;
    T high = 0;

    T size() const { return high - low; }
    T middle() const { return (low + high) / 2; }
    bool contains(T value) const { return value >= low && value <= high; }
    T at(T fraction) const { return low + fraction * size(); }
    T fractionOf(T value) const { return (value - low) / size(); }
    bool operator==(const Range&) const = default;
};
using TimeRange = Range<Seconds>;

}  // namespace cantoscope
