// Analysis windows. All are symmetric about (length - 1) / 2 and have no zero at either end.
#pragma once

#include <cstddef>
#include <vector>

namespace cantoscope {

enum class WindowShape { Sine, Hann, Hamming, Blackman };

std::vector<float> makeWindow(WindowShape shape, size_t length);

}  // namespace cantoscope
