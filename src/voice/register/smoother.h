// Steadies the evidence for a register without hiding a flip.
#pragma once

namespace cantoscope {

/// Averages over a fifth of a second, and starts afresh when the last few frames all lie far from that average.
class RegisterSmoother {
public:
    /// Takes a judged frame's log-odds, and returns the smoothed ones.
    float next(float logOdds) noexcept;
    /// Takes a frame that is not judged. What came before it counts for less.
    void skip() noexcept;

private:
    /// An exponential average that gives its first values their full weight.
    struct Average {
        float value = 0;
        float frames = 0;

        void add(float next, float mostFrames) noexcept;
    };

    Average slow_;
    Average fast_;
};

}  // namespace cantoscope
