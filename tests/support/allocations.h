// Counts heap allocations, to hold the audio thread to its promise.
#pragma once

#include <cstddef>

namespace cantoscope {

/// Calls of malloc and operator new on this thread so far.
size_t allocationCount() noexcept;

}  // namespace cantoscope
