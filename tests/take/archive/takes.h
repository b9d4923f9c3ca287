// Takes for the tests of files, links and exports.
#pragma once

#include <gtest/gtest.h>

#include "cli/files.h"
#include "dsp/random.h"
#include "support/decode_take.h"
#include "support/voices.h"

namespace cantoscope::archive {

/// Two seconds at 44.1 kHz: a rest, A3 in chest voice, and from 0.8 s A4 in head voice with vibrato.
inline const TakeDocument& sungTake() {
    static const TakeDocument take = [] {
        const std::vector<SungNote> notes{{.length = 0.2},
                                          {.pitch = 220, .length = 0.6},
                                          {.pitch = 440, .length = 1.2, .source = headSource, .vibrato = {5.5F, 60}}};
        const std::vector<float> samples = sing(notes, 44100).samples;
        TakeDocument made{{.title = "Ария 第一 🎵", .student = "نور", .recordedAt = 1'700'000'000'123},
                          analyzeSamples(samples, 44100)};
        made.details.comments = {{"a", 0.1, std::nullopt, "Åsa", "Breathe", 5},
                                 {"b", 0.5, 1.5, "", "Ближе, \"да\"", 6}};
        made.details.sampleRate = 44100;
        made.details.samples = samples.size();
        std::transform(samples.begin(), samples.end(), std::back_inserter(made.sound), toSixteenBits);
        return made;
    }();
    return take;
}

inline Bytes encoded(const TakeDocument& take, Kind kind) { return orThrow(encodeTake(take, kind), "take"); }

inline TakeDocument decoded(ByteSpan bytes) {
    TakeDocument take;
    const Fault fault = decodeTake(bytes, take);
    if (failed(fault)) throw UserError("take", describe(fault, "file").reason);
    return take;
}

inline Fault faultOf(ByteSpan bytes) {
    TakeDocument take;
    return decodeTake(bytes, take);
}

inline Bytes fixture(const std::string& name) {
    const std::string contents = readFile(Path(CANTOSCOPE_FIXTURES) / name);
    return {contents.begin(), contents.end()};
}

/// Every number in it, read without the code under test. What is not judged is -999.
inline std::vector<double> numbersIn(const Analysis& analysis) {
    std::vector<double> numbers;
    const auto add = [&numbers](auto... values) { (numbers.push_back(static_cast<double>(values)), ...); };
    add(analysis.accompanied, analysis.frames.size(), analysis.epochs.size(), analysis.notes.size());
    for (const auto& [f0, unstored, periodicity, level, peak, score, rate, extent, steady, vowel, problem] :
         analysis.frames) {
        add(f0, periodicity, level, peak, score, rate, extent, steady, vowel, problem);
    }
    for (const auto& [time, strength, f0] : analysis.epochs) add(time, strength, f0);
    for (const auto& [start, end, pitch, score, vowel, vibrato] : analysis.notes) {
        const auto [from, to, delay, rate, extent, regularity] = vibrato.value_or(Vibrato());
        add(start, end, pitch, score, vowel, from, to, delay, rate, extent, regularity);
    }
    for (double& number : numbers) number = std::isnan(number) ? -999 : number;
    return numbers;
}

}  // namespace cantoscope::archive
