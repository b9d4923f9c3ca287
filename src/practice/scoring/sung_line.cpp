#include "practice/scoring/sung_line.h"

#include "voice/notes/phrase_contour.h"

namespace cantoscope::practice {
namespace {

/// Half of the analysis window: a frame this near to a sound has heard some of it.
constexpr Seconds maskMargin = 0.02;
/// A fainter tone is a hum in the room or in the wiring.
constexpr Decibels faintestVoice = -62;

}  // namespace

SungLine::SungLine(const Analysis& analysis, TimeRange stretch, std::span<const TimeRange> ignored, Hertz a4)
    : start(static_cast<Seconds>(framesIn(stretch.low)) / framesPerSecond),
      accompanied(analysis.accompanied),
      frames(std::max(framesIn(stretch.high - start), 0)),
      masked(frames.size()),
      pitch(frames.size()),
      centre(frames.size()) {
    const auto indexOf = [this](Seconds time) {
        return framesIn(std::clamp(time - start, 0.0, frameTime(frames.size())));
    };
    for (const TimeRange span : ignored) {
        for (int i = indexOf(span.low - maskMargin); i < indexOf(span.high + maskMargin); ++i) masked[i] = true;
    }
    for (size_t i = 0; i < frames.size(); ++i) {
        const int inTake = framesIn(timeOf(i));
        if (masked[i] || inTake < 0 || inTake >= std::ssize(analysis.frames)) continue;
        if (analysis.frames[inTake].level >= faintestVoice) frames[i] = analysis.frames[inTake];
    }
    const Semitones tuning = centsBetween(a4, concertA) / 100;
    for (const FrameRange phrase : findPhrases(frames, 0, accompanied)) {
        const std::vector<Semitones> contour = phraseContour(phrase.of<Frame>(frames));
        phrases.push_back({phrase, findOscillations(contour)});
        const std::vector<Semitones> middle = centreLine(contour, phrases.back().oscillations);
        for (size_t i = 0; i < phrase.size(); ++i) {
            pitch[phrase.first + i] = contour[i] + tuning;
            centre[phrase.first + i] = middle[i] + tuning;
        }
    }
}

}  // namespace cantoscope::practice
