#include "voice/glottis/cycle_gate.h"

#include "dsp/vector_math.h"
#include "voice/glottis/zero_frequency_filter.h"

namespace cantoscope {
namespace {

/// The correlation that a cycle needs with the one before it.
constexpr float likenessWhenVoiced = 0.1F;
constexpr float likenessWhenUnvoiced = 0.4F;
/// Noise seldom correlates better than this. Identical cycles prove a voice in `provingTime`, if there are three.
constexpr float likenessOfNoise = 0.6F;
constexpr Seconds provingTime = 0.015;
/// Shares of the power of the recent voiced cycles, and of the neighbouring cycle, below which a cycle is silence.
constexpr float softestShareOfVoice = 1e-3F;
constexpr float softestShareOfNeighbour = 0.01F;
/// A voiced cycle with more than this share of that power needs no likeness.
constexpr float surelyVoicedShare = 0.1F;
/// The time in which the voice's power is forgotten by a factor of e.
constexpr Seconds voicePowerMemory = 1;
constexpr float longestCycleInPeriods = 1.7F;
/// Cycles are compared by their change over this many samples, which keeps the first formants and drops rumble.
constexpr size_t changeSpan = 8;

float likenessOf(std::span<const float> one, std::span<const float> other) noexcept {
    std::array<std::array<float, longestSourcePeriod>, 2> changes{};
    const size_t span = std::min(changeSpan, one.size() / 4);
    const size_t length = one.size() - changeSpan;
    for (size_t n = 0; n < length; ++n) {
        changes[0][n] = one[n + span] - one[n];
        changes[1][n] = other[n + span] - other[n];
    }
    const auto a = std::span(changes[0]).first(length);
    const auto b = std::span(changes[1]).first(length);
    return dot(a, b) / (std::sqrt(dot(a, a)) * std::sqrt(dot(b, b)) + 1e-30F);
}

}  // namespace

std::optional<float> CycleGate::link(const CycleMark& mark, const SampleHistory& sound) noexcept {
    const auto cycleAt = [&](double closure) {
        return sound.stretch(std::llround(closure - mark.period / 3), std::lround(mark.period) + changeSpan);
    };
    const double interval = mark.closure - last_.closure;
    const float power = meanPower(cycleAt(mark.closure));
    voicePower_ *= static_cast<float>(std::exp(-interval / sourceRate / voicePowerMemory));
    if (mark.voiced) voicePower_ = std::max(voicePower_, power);
    if (interval > longestCycleInPeriods * mark.period) return std::nullopt;

    const float powerBefore = meanPower(cycleAt(last_.closure));
    const float softer = std::min(power, powerBefore);
    if (softer <= softestShareOfNeighbour * std::max(power, powerBefore)) return std::nullopt;
    if (!mark.voiced && softer < softestShareOfVoice * voicePower_) return std::nullopt;
    // Voiced frames overhang a note's ends, so their soft cycles must still be alike. A mark well inside a cycle is the
    // filter's false alarm, and no reason to doubt the voice.
    if (mark.voiced && (softer > surelyVoicedShare * voicePower_ || interval < 0.75F * mark.period)) return 0;
    const float likeness = likenessOf(cycleAt(mark.closure), cycleAt(last_.closure));
    if (likeness < (mark.voiced ? likenessWhenVoiced : likenessWhenUnvoiced)) return std::nullopt;
    return likeness;
}

void CycleGate::offer(const CycleMark& mark, const SampleHistory& sound, std::vector<Epoch>& passed) noexcept {
    const std::optional<float> likeness = link(mark, sound);
    const Seconds cycle = (mark.crossing - last_.crossing) / sourceRate;
    last_ = mark;
    if (!likeness) {
        heldCount_ = 0;
        proof_ = 0;
    } else if (proof_ < 1) {
        const float beyondNoise = std::max(0.0F, *likeness - likenessOfNoise) / (1 - likenessOfNoise);
        proof_ += beyondNoise * std::min(0.5F, static_cast<float>(cycle / provingTime));
    }
    if (mark.voiced) proof_ = 1;

    if (heldCount_ == mostHeld) {
        std::copy(held_.begin() + 1, held_.end(), held_.begin());
        held_[0].f0 = 0;
        --heldCount_;
    }
    held_[heldCount_++] = {mark.closure / sourceRate, mark.strength, likeness ? static_cast<Hertz>(1 / cycle) : 0};
    if (!likeness || proof_ < 1) return;
    passed.insert(passed.end(), held_.begin(), held_.begin() + static_cast<ptrdiff_t>(heldCount_));
    heldCount_ = 0;
}

}  // namespace cantoscope
