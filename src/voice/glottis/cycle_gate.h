// Decides which of a filter's marks are cycles of a voice. A zero-frequency filter marks silence and noise too.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "dsp/history.h"
#include "voice/glottis/epoch.h"

namespace cantoscope {

/// In samples at `sourceRate`.
struct CycleMark {
    /// Where the filtered signal crosses zero, and where the closure is put.
    double crossing = -1e9;
    double closure = -1e9;
    /// The period that the filter was set for.
    float period = 0;
    float strength = 0;
    /// Whether the pitch tracker hears a voice here.
    bool voiced = false;
};

/// Links cycles that each resemble the one before into chains. It passes a chain that is voiced anywhere, so a voiced
/// stretch grows both ways while the excitation goes on; and one whose cycles are too alike for noise, such as a
/// syllable too short for the pitch tracker.
class CycleGate {
public:
    static constexpr size_t mostHeld = 32;

    /// Takes marks in order, and appends those that are now certain to `passed`: at most `mostHeld`.
    /// `sound` reaches from three periods before the closure to one after it. Allocates only if `passed` must grow.
    void offer(const CycleMark& mark, const SampleHistory& sound, std::vector<Epoch>& passed) noexcept;

private:
    /// The correlation with the cycle before; empty when the chain breaks here.
    std::optional<float> link(const CycleMark& mark, const SampleHistory& sound) noexcept;

    CycleMark last_;
    float voicePower_ = 0;
    /// From 1 on, the chain is a voice.
    float proof_ = 0;
    std::array<Epoch, mostHeld> held_{};
    size_t heldCount_ = 0;
};

}  // namespace cantoscope
