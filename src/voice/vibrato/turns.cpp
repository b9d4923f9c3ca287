#include "voice/vibrato/turns.h"

#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

/// The pitch must come back this far from a crest or trough for it to count.
constexpr Semitones turnHysteresis = 0.1F;

/// From crest to trough.
constexpr Semitones narrowestSwing = 0.26F;
constexpr Semitones widestSwing = 6;
/// Of single cycles, which stray further than the mean rate does.
constexpr Hertz slowestCycle = 3.6F;
constexpr Hertz fastestCycle = 9.2F;
/// The most by which a half cycle may differ from the one before, as a ratio of widths or of lengths.
constexpr double largestSwingChange = 2.2;

bool alike(double a, double b) noexcept { return std::max(a, b) <= largestSwingChange * std::min(a, b); }

bool isWideEnough(const Turn& from, const Turn& to) noexcept {
    const Semitones swing = std::abs(to.pitch - from.pitch);
    return swing >= narrowestSwing && swing <= widestSwing;
}

bool isCycle(const Turn& first, const Turn& middle, const Turn& last) noexcept {
    const double rate = framesPerSecond / (last.frame - first.frame);
    return rate >= slowestCycle && rate <= fastestCycle &&
           alike(middle.frame - first.frame, last.frame - middle.frame) &&
           alike(std::abs(middle.pitch - first.pitch), std::abs(last.pitch - middle.pitch));
}

}  // namespace

std::optional<Turn> TurnFinder::next(Semitones pitch) noexcept {
    if (count_++ == 0) {
        raw_.fill(pitch);
        smooth_.fill(pitch);
        furthest_.pitch = pitch;
    }
    raw_ = {raw_[1], raw_[2], raw_[3], raw_[4], pitch};
    smooth_ = {smooth_[1], smooth_[2], (raw_[0] + raw_[4] + 4 * (raw_[1] + raw_[3]) + 6 * raw_[2]) / 16};
    if (direction_ == 0) {
        if (std::abs(smooth_[2] - furthest_.pitch) > turnHysteresis) direction_ = smooth_[2] > furthest_.pitch ? 1 : -1;
        return {};
    }

    const float before = direction_ * smooth_[0];
    const float middle = direction_ * smooth_[1];
    const float after = direction_ * smooth_[2];
    if (middle >= before && middle >= after && middle > direction_ * furthest_.pitch) {
        const Vertex top = parabolaVertex(before, middle, after);
        // The middle of `smooth_` is three frames behind the newest.
        furthest_ = {static_cast<double>(count_ - 4) + top.offset, direction_ * top.height};
    }
    if (after >= middle || after > direction_ * furthest_.pitch - turnHysteresis) return {};
    direction_ = -direction_;
    return furthest_;
}

int TurnChain::add(const Turn& turn) noexcept {
    if (length_ == 0 || !isWideEnough(last_, turn)) {
        length_ = 1;
    } else {
        length_ = length_ >= 2 && isCycle(beforeLast_, last_, turn) ? length_ + 1 : 2;
    }
    beforeLast_ = last_;
    last_ = turn;
    return length_;
}

}  // namespace cantoscope
