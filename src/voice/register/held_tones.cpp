#include "voice/register/held_tones.h"

#include "voice/frame_spectrum.h"

namespace cantoscope {
namespace {

constexpr size_t shortestToneFrames = 10;

}  // namespace

std::vector<HeldTone> findHeldTones(std::span<const float> samples, const Analysis& analysis) {
    std::vector<HeldTone> tones;
    Spectrum spectrum = makeFrameSpectrum();
    for (const Note& note : analysis.notes) {
        HeldTone tone{.pitch = note.pitch};
        for (size_t i = frameAt(note.start); i < analysis.frames.size() && frameTime(i) < note.end; ++i) {
            const auto window = samplesAroundFrame(samples, i);
            if (!analysis.frames[i].steady || window.empty()) continue;
            spectrum.analyze(window);
            tone.frames.push_back(i);
            tone.balances.push_back(measureHarmonicBalance(spectrum.power(), frameBinWidth, analysis.frames[i].f0));
        }
        if (tone.frames.size() >= shortestToneFrames) tones.push_back(std::move(tone));
    }
    return tones;
}

}  // namespace cantoscope
