#include "voice/notes/phrase_contour.h"

#include "voice/notes/dropout.h"

namespace cantoscope {
namespace {

/// Frames. A rough voice can be read an octave off for this long.
constexpr size_t longestOctaveSlip = 22;
constexpr Semitones octaveSlipTolerance = 1.5F;

/// A slip jumps an octave from one voiced frame to the next, and soon jumps back.
void mendOctaveSlips(std::vector<Semitones>& pitches) {
    const auto jumps = [&pitches](size_t to, Semitones by) {
        return std::abs(pitches[to] - pitches[to - 1] - by) < octaveSlipTolerance;
    };
    for (size_t first = 1; first < pitches.size(); ++first) {
        const Semitones slip = pitches[first] > pitches[first - 1] ? 12 : -12;
        if (!jumps(first, slip)) continue;
        for (size_t end = first + 1; end < pitches.size() && end <= first + longestOctaveSlip; ++end) {
            if (!jumps(end, -slip)) continue;
            for (size_t i = first; i < end; ++i) pitches[i] -= slip;
            break;
        }
    }
}

}  // namespace

std::vector<FrameRange> findPhrases(std::span<const Frame> frames, size_t first, bool accompanied) {
    std::vector<FrameRange> phrases;
    while (first < frames.size()) {
        if (!frames[first].voiced()) {
            ++first;
            continue;
        }
        size_t end = first + 1;
        for (size_t i = end; i < frames.size(); ++i) {
            if (frames[i].voiced()) {
                end = i + 1;
            } else if (!isDropout(frames[i], i + 1 - end, frames[end - 1].level, accompanied)) {
                break;
            }
        }
        phrases.push_back({first, end});
        first = end;
    }
    return phrases;
}

std::vector<Semitones> phraseContour(std::span<const Frame> phrase) {
    std::vector<Semitones> voiced;
    voiced.reserve(phrase.size());
    for (const Frame& frame : phrase) {
        if (frame.voiced()) voiced.push_back(toSemitones(frame.f0));
    }
    mendOctaveSlips(voiced);

    std::vector<Semitones> contour(phrase.size());
    for (size_t i = 0, last = 0, taken = 0; i < phrase.size(); ++i) {
        if (!phrase[i].voiced()) continue;
        contour[i] = voiced[taken++];
        for (size_t gap = last + 1; gap < i; ++gap) {
            contour[gap] = std::lerp(contour[last], contour[i], static_cast<float>(gap - last) / (i - last));
        }
        last = i;
    }
    return contour;
}

}  // namespace cantoscope
