#include "cli/evaluation/vibrato_instances.h"

#include <functional>

#include "cli/parallel.h"
#include "cli/whole_sound.h"
#include "dsp/vector_math.h"
#include "voice/isolation/band_pass.h"
#include "voice/isolation/voice_separation.h"
#include "voice/recording_analyzer.h"
#include "voice/vibrato/recogniser/vibrato_features.h"

namespace cantoscope {
namespace {

/// Heard either side of a band-passed note, so that neither the filter nor the tracker starts on it.
constexpr Seconds bandPassContext = 0.2;

struct HeardSound {
    HeardSound(std::vector<float> sound, bool accompanied)
        : samples(std::move(sound)), analysis(analyzeSamples(samples, analysisRate, {.accompanied = accompanied})) {}

    size_t frameAt(Seconds time) const {
        return static_cast<size_t>(std::clamp<double>(std::round(time * framesPerSecond), 0, analysis.frames.size()));
    }
    std::span<const Frame> framesIn(Seconds start, Seconds end) const {
        return std::span(analysis.frames).first(frameAt(end)).subspan(frameAt(start));
    }
    std::span<const float> samplesIn(Seconds start, Seconds end) const {
        const auto at = [&](Seconds time) { return std::min(frameAt(time) * hopSamples, samples.size()); };
        return std::span(samples).first(at(end)).subspan(at(start));
    }
    std::vector<float> features(Seconds start, Seconds end) const {
        return vibratoFeatures(samplesIn(start, end), framesIn(start, end));
    }
    /// The share of the voiced frames from `start` to `end` that lie from `from` to `to`.
    double voicedShare(Seconds start, Seconds end, Seconds from, Seconds to) const {
        const auto voiced = [](std::span<const Frame> frames) {
            return static_cast<double>(std::count_if(frames.begin(), frames.end(), std::mem_fn(&Frame::voiced)));
        };
        return voiced(framesIn(std::clamp(from, start, end), std::clamp(to, start, end))) /
               std::max(1.0, voiced(framesIn(start, end)));
    }
    bool detects(Seconds start, Seconds end) const {
        double share = 0;
        for (const Note& note : analysis.notes) {
            if (note.vibrato) share += voicedShare(start, end, note.vibrato->start, note.vibrato->end);
        }
        return share > leastVibratoShare;
    }
    VibratoInstance::Heard hear(Seconds start, Seconds end) const {
        return {features(start, end), detects(start, end)};
    }

    std::vector<float> samples;
    Analysis analysis;
};

/// Around the strongest harmonic of the voice alone that the tracker can follow and that keeps clear of the next.
FrequencyBand harmonicBand(const HeardSound& voice, const Note& note) {
    std::vector<Hertz> pitches{note.pitch};
    for (const Frame& frame : voice.framesIn(note.start, note.end)) {
        if (frame.voiced()) pitches.push_back(frame.f0);
    }
    std::sort(pitches.begin(), pitches.end());
    const size_t strays = pitches.size() / 20;
    // The same least width for all, so that the band does not give a straight note away.
    const Hertz low = std::min(pitches[strays] * 0.97F, note.pitch * 0.89F);
    const Hertz high = std::max(pitches[pitches.size() - 1 - strays] * 1.03F, note.pitch * 1.12F);
    FrequencyBand best{low, high};
    float bestPower = 0;
    for (int harmonic = 1;; ++harmonic) {
        const FrequencyBand band{static_cast<float>(harmonic) * low, static_cast<float>(harmonic) * high};
        if (band.high > highestPitch || band.high > band.low + low) return best;
        const float power = meanPower(*isolateBand(voice.samplesIn(note.start, note.end), band));
        if (power <= bestPower) continue;
        best = band;
        bestPower = power;
    }
}

VibratoInstance::Heard hearBandPassed(const HeardSound& sound, const Note& note, FrequencyBand band) {
    const Seconds from = std::max(0.0, note.start - bandPassContext);
    const HeardSound harmonic(*isolateBand(sound.samplesIn(from, note.end + bandPassContext), band), false);
    return harmonic.hear(note.start - from, note.end - from);
}

bool isLongEnough(const Note& note) { return note.end - note.start > shortestVibratoInstance - 1e-6; }

VibratoSegment segmentOf(const HeardSound& sound, const LabelledSpan& span, int singer) {
    VibratoSegment segment{singer, span.label, sound.detects(span.start, span.end)};
    for (const Note& note : sound.analysis.notes) {
        const double share = sound.voicedShare(span.start, span.end, note.start, note.end);
        if (share > 0 && isLongEnough(note)) segment.notes.push_back({sound.features(note.start, note.end), share});
    }
    return segment;
}

VibratoTrials trialsOfTake(const VibratoTake& take, const std::vector<std::vector<float>>& tracks, uint32_t seed) {
    const bool mixed = !tracks.empty();
    const HeardSound voice(readAudio(take.file), false);
    const HeardSound sound = mixed ? HeardSound(mixWithBacking(voice.samples, tracks, seed), true) : voice;
    const HeardSound separated(separateVoice(sound.samples), mixed);
    VibratoTrials trials;
    for (const Note& note : voice.analysis.notes) {
        const std::optional<int> label = take.labelOfNote(note.start, note.end);
        if (!label || !isLongEnough(note)) continue;
        trials.instances.push_back({take.singer,
                                    *label,
                                    {sound.hear(note.start, note.end), separated.hear(note.start, note.end),
                                     hearBandPassed(sound, note, harmonicBand(voice, note))}});
    }
    for (const LabelledSpan& span : take.spans) {
        if (span.start >= voice.analysis.duration)
            throw UserError(take.file, "the manifest gives a start after its end");
        trials.segments.push_back(segmentOf(sound, span, take.singer));
    }
    return trials;
}

}  // namespace

VibratoTrials vibratoTrials(const std::vector<VibratoTake>& takes, const std::vector<std::vector<float>>& tracks) {
    const auto job = [&](size_t i) { return trialsOfTake(takes[i], tracks, static_cast<uint32_t>(i)); };
    VibratoTrials all;
    for (VibratoTrials& part : inParallel(takes.size(), job)) {
        std::move(part.instances.begin(), part.instances.end(), std::back_inserter(all.instances));
        std::move(part.segments.begin(), part.segments.end(), std::back_inserter(all.segments));
    }
    return all;
}

}  // namespace cantoscope
