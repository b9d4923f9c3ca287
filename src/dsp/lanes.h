// Four floats at once: SSE, NEON or WebAssembly SIMD, as the compiler has it. Every build rounds alike.
#pragma once

#include <cstdint>
#include <cstring>

namespace cantoscope {

using Lanes = float __attribute__((vector_size(16)));
using WholeLanes = int32_t __attribute__((vector_size(16)));
inline constexpr size_t laneCount = 4;

/// Neither needs an aligned address.
inline Lanes loadLanes(const float* from) noexcept {
    Lanes lanes;
    std::memcpy(&lanes, from, sizeof lanes);
    return lanes;
}
inline void storeLanes(float* to, Lanes lanes) noexcept { std::memcpy(to, &lanes, sizeof lanes); }

inline Lanes allLanes(float value) noexcept { return Lanes{value, value, value, value}; }
inline Lanes greaterOf(Lanes a, Lanes b) noexcept { return a < b ? b : a; }
inline Lanes lesserOf(Lanes a, Lanes b) noexcept { return b < a ? b : a; }
inline float sumOf(Lanes lanes) noexcept { return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]); }

/// Of the eight values in `a` and `b`.
inline Lanes evenLanes(Lanes a, Lanes b) noexcept { return __builtin_shufflevector(a, b, 0, 2, 4, 6); }
inline Lanes oddLanes(Lanes a, Lanes b) noexcept { return __builtin_shufflevector(a, b, 1, 3, 5, 7); }

}  // namespace cantoscope
