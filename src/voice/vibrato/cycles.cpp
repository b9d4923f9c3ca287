#include "voice/vibrato/cycles.h"

namespace cantoscope {
namespace {

constexpr size_t fewestVibratoTurns = 4;
/// From the first turn to the last.
constexpr double fewestVibratoFrames = 24;

/// The standard deviations of the weight with which a frame's pitch averages the voice's, and of `TurnFinder`'s.
constexpr Seconds soloBlur = 0.0075;
constexpr Seconds accompaniedBlur = 0.0113;
constexpr Seconds smoothingBlur = 0.01;
/// The accompanied pitch comes from spectral peaks, and a harmonic that sweeps far piles up where it turns. The
/// variance of the blur is halved when the fundamental swings this far to either side. Fitted to synthesised voices.
constexpr Hertz blurHalvingSweep = 13;

constexpr Cents narrowestVibrato = 17;
/// The regularity that the narrowest vibrato needs, and how much less each further cent of extent does.
constexpr float regularityOfNarrowest = 0.89F;
constexpr float regularityPerCent = 0.012F;

}  // namespace

bool lastsAsVibrato(std::span<const Turn> chain) noexcept {
    return chain.size() >= fewestVibratoTurns && chain.back().frame - chain.front().frame >= fewestVibratoFrames;
}

void CycleStatistics::Moments::add(double value) noexcept {
    ++count;
    sum += value;
    squares += value * value;
}

double CycleStatistics::Moments::variation() const noexcept {
    return std::sqrt(std::max(0.0, squares * count / (sum * sum) - 1));
}

void CycleStatistics::add(std::span<const Turn> chain) noexcept {
    for (size_t i = 1; i < chain.size(); ++i) {
        swings_.add(std::abs(chain[i].pitch - chain[i - 1].pitch));
        centres_.add((chain[i].pitch + chain[i - 1].pitch) / 2);
    }
    for (size_t i = 2; i < chain.size(); ++i) periods_.add(chain[i].frame - chain[i - 2].frame);
}

Hertz CycleStatistics::rate() const noexcept { return static_cast<Hertz>(framesPerSecond / periods_.mean()); }

Cents CycleStatistics::extent() const noexcept {
    const auto centre = static_cast<Semitones>(centres_.mean());
    const Hertz sweep = toHertz(centre + static_cast<Semitones>(swings_.mean() / 2)) - toHertz(centre);
    const Seconds blur = accompanied_ ? accompaniedBlur / std::sqrt(1 + sweep / blurHalvingSweep) : soloBlur;
    const double phaseBlur = 2 * pi * rate() * std::hypot(blur, smoothingBlur);
    return static_cast<Cents>(50 * swings_.mean() * std::exp(phaseBlur * phaseBlur / 2));
}

float CycleStatistics::regularity() const noexcept {
    return static_cast<float>(std::max(0.0, 1 - periods_.variation() - swings_.variation()));
}

bool CycleStatistics::soundsLikeVibrato() const noexcept {
    const Cents margin = extent() - narrowestVibrato;
    return margin >= 0 && regularity() >= regularityOfNarrowest - regularityPerCent * margin;
}

}  // namespace cantoscope
