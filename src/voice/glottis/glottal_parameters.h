// The shape of one glottal pulse, and the nine time parameters that Sousa and Ferreira take from it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "dsp/units.h"

namespace cantoscope {

/// The flow through the glottis over one cycle, from 0 at its lowest to 1 at its highest.
inline constexpr size_t pulsePoints = 128;
using GlottalPulse = std::array<float, pulsePoints>;
/// The point of a `GlottalPulse` at which the flow falls fastest: the closure.
inline constexpr size_t pulseClosure = 112;

enum class GlottalParameter : uint8_t { Oq1, Oq2, Qoq, Oqa, Clq, Sq1, Sq2, Aq, Naq };
inline constexpr size_t glottalParameterCount = 9;

struct GlottalParameterName {
    std::string_view symbol;
    std::string_view name;
    /// Empty for a ratio.
    std::string_view unit;
};

/// In the order of `GlottalParameter`.
inline constexpr std::array<GlottalParameterName, glottalParameterCount> glottalParameterNames{{
    {"OQ1", "Open quotient", ""},
    {"OQ2", "Open quotient, from the main opening", ""},
    {"QOQ", "Quasi-open quotient", ""},
    {"OQa", "Open quotient, from amplitudes", ""},
    {"ClQ", "Closing quotient", ""},
    {"SQ1", "Speed quotient", ""},
    {"SQ2", "Speed quotient, from the main opening", ""},
    {"AQ", "Amplitude quotient", "ms"},
    {"NAQ", "Normalised amplitude quotient", ""},
}};

struct GlottalParameters {
    /// In the order of `GlottalParameter`; all finite.
    std::array<float, glottalParameterCount> values{};

    float operator[](GlottalParameter parameter) const noexcept { return values[static_cast<size_t>(parameter)]; }
};

/// Empty when the flow does not rise and fall as a pulse does.
std::optional<GlottalParameters> measurePulse(const GlottalPulse& pulse, Hertz f0) noexcept;

}  // namespace cantoscope
