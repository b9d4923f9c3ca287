#include "voice/register/held_tones.h"

#include "voice/frame_spectrum.h"

namespace cantoscope {
namespace {

constexpr size_t shortestToneFrames = 10;
/// A tone ends at a gap this long, or when the pitch has stayed this far away for longer than a swing of vibrato.
constexpr size_t toneGapFrames = 10;
constexpr Semitones toneWidth = 0.7F;
constexpr size_t toneLeavingFrames = 12;

std::vector<std::vector<size_t>> groupSteadyFrames(std::span<const Frame> frames) {
    std::vector<std::vector<size_t>> groups;
    double noteSum = 0;
    size_t away = 0;
    for (size_t i = 0; i < frames.size(); ++i) {
        if (!frames[i].steady) continue;
        if (groups.empty() || i - groups.back().back() > toneGapFrames) {
            groups.emplace_back();
            noteSum = 0;
            away = 0;
        }
        std::vector<size_t>& group = groups.back();
        const Semitones note = toSemitones(frames[i].f0);
        away = !group.empty() && std::abs(note - noteSum / group.size()) > toneWidth ? away + 1 : 0;
        group.push_back(i);
        noteSum += note;
        if (away < toneLeavingFrames) continue;

        std::vector<size_t> next(group.end() - away, group.end());
        group.resize(group.size() - away);
        away = 0;
        noteSum = 0;
        for (const size_t index : next) noteSum += toSemitones(frames[index].f0);
        groups.push_back(std::move(next));
    }
    return groups;
}

}  // namespace

std::vector<HeldTone> findHeldTones(std::span<const float> samples, std::span<const Frame> frames) {
    std::vector<HeldTone> tones;
    Spectrum spectrum = makeFrameSpectrum();
    for (const auto& group : groupSteadyFrames(frames)) {
        HeldTone tone;
        double noteSum = 0;
        for (const size_t index : group) {
            const auto window = samplesAroundFrame(samples, index);
            if (window.empty()) continue;
            spectrum.analyze(window);
            tone.frames.push_back(index);
            tone.balances.push_back(measureHarmonicBalance(spectrum.power(), frameBinWidth, frames[index].f0));
            noteSum += toSemitones(frames[index].f0);
        }
        if (tone.frames.size() < shortestToneFrames) continue;
        tone.pitch = toHertz(static_cast<Semitones>(noteSum / tone.frames.size()));
        tones.push_back(std::move(tone));
    }
    return tones;
}

}  // namespace cantoscope
