// Seeded random numbers that are the same with every standard library, whose distributions are not.
#pragma once

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

#include "dsp/units.h"

namespace cantoscope {

class Random {
public:
    explicit Random(uint32_t seed) : engine_(seed) {}

    float uniform(float low = 0, float high = 1) noexcept {
        return low + (high - low) * static_cast<float>(engine_() >> 8) / (1 << 24);
    }
    float logUniform(float low, float high) noexcept { return low * std::pow(high / low, uniform()); }
    /// Mean 0, standard deviation 1.
    float normal() noexcept {
        const float radius = std::sqrt(-2 * std::log(1 - uniform()));
        return radius * std::cos(uniform(0, 2 * pi));
    }
    bool chance(float probability) noexcept { return uniform() < probability; }
    /// 0 to count - 1.
    size_t below(size_t count) noexcept { return engine_() % count; }
    uint32_t seed() noexcept { return static_cast<uint32_t>(engine_()); }

    template <typename T>
    void shuffle(std::vector<T>& items) noexcept {
        for (size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
    }

private:
    std::mt19937 engine_;
};

}  // namespace cantoscope
