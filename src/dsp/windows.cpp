#include "dsp/windows.h"

#include "dsp/units.h"

namespace cantoscope {
namespace {

double windowAt(WindowShape shape, double angle) {
    switch (shape) {
        case WindowShape::Sine: return std::sin(angle / 2);
        case WindowShape::Hann: return 0.5 - 0.5 * std::cos(angle);
        case WindowShape::Hamming: return 0.54 - 0.46 * std::cos(angle);
        case WindowShape::Blackman: return 0.42 - 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle);
    }
    return 1;
}

}  // namespace

std::vector<float> makeWindow(WindowShape shape, size_t length) {
    std::vector<float> window(length);
    for (size_t i = 0; i < length; ++i) window[i] = static_cast<float>(windowAt(shape, 2 * pi * (i + 0.5) / length));
    return window;
}

}  // namespace cantoscope
