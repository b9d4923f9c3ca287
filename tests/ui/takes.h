// Takes with known contents, for the interface's tests.
#pragma once

#include "take/packet.h"
#include "ui/state/readings.h"
#include "voice/synth/singer.h"

namespace cantoscope::ui {

inline void appendNote(std::vector<Frame>& frames, Hertz pitch, float registerScore, Seconds length) {
    frames.insert(frames.end(), frameAt(length),
                  {.f0 = pitch, .level = -20, .peak = -14, .registerScore = registerScore});
}

/// An A3 in chest voice, then an A4 six cents sharp in head voice, each for half the length.
inline Analysis chestThenHead(Seconds length) {
    Analysis analysis;
    analysis.duration = length;
    appendNote(analysis.frames, 220, -0.8F, length / 2);
    appendNote(analysis.frames, toHertz(69.06F), 0.8F, length / 2);
    return analysis;
}

/// Three harmonics, each at -20 dB.
inline Take harmonicTake(Hertz pitch, Seconds length) {
    std::vector<int16_t> samples(static_cast<size_t>(length * analysisRate));
    for (size_t i = 0; i < samples.size(); ++i) {
        const double phase = 2 * pi * pitch * static_cast<double>(i) / analysisRate;
        samples[i] = static_cast<int16_t>(3277 * (std::sin(phase) + std::sin(2 * phase) + std::sin(3 * phase)));
    }
    Take take;
    take.audio.append(samples);
    take.analysis.duration = length;
    appendNote(take.analysis.frames, pitch, notJudged, length);
    return take;
}

/// A synthesised voice with its real analysis.
inline std::vector<uint8_t> sungPacket(const std::vector<SungNote>& notes) {
    const std::vector<float> samples = sing(notes, analysisRate).samples;
    PacketWriter writer(1 + static_cast<Seconds>(samples.size()) / analysisRate);
    Analyzer analyzer(analysisRate);
    analyzer.process(samples, writer);
    analyzer.finish(writer);
    return {writer.bytes().begin(), writer.bytes().end()};
}

}  // namespace cantoscope::ui
