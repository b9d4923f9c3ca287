// Synthesised singing for tests, and summaries of its analysis.
#pragma once

#include <algorithm>
#include <vector>

#include "voice/recording_analyzer.h"
#include "voice/synth/singer.h"

namespace cantoscope {

inline Analysis analyzeSung(const std::vector<SungNote>& notes, Pass pass = Pass::Live, int rate = analysisRate,
                            const AnalyzerOptions& options = {}) {
    return analyzeSamples(sing(notes, rate).samples, rate, options, pass);
}

inline std::span<const Frame> framesBetween(const Analysis& analysis, Seconds start, Seconds end) {
    const auto first = static_cast<size_t>(std::lround(start * framesPerSecond));
    return std::span(analysis.frames).subspan(first, std::lround(end * framesPerSecond) - first);
}

/// Infinite if any frame is unvoiced.
inline Cents worstPitchError(std::span<const Frame> frames, Hertz truth) {
    Cents worst = 0;
    for (const Frame& frame : frames) worst = std::max(worst, std::abs(centsBetween(truth, frame.f0)));
    return worst;
}

inline int countJudged(std::span<const Frame> frames) {
    return static_cast<int>(
        std::count_if(frames.begin(), frames.end(), [](const Frame& frame) { return isJudged(frame.registerScore); }));
}

/// Not a number if no frame was judged.
inline float meanRegister(std::span<const Frame> frames) {
    float sum = 0;
    for (const Frame& frame : frames) sum += isJudged(frame.registerScore) ? frame.registerScore : 0;
    return countJudged(frames) == 0 ? notJudged : sum / static_cast<float>(countJudged(frames));
}

}  // namespace cantoscope
