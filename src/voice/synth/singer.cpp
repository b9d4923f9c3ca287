#include "voice/synth/singer.h"

#include "dsp/biquad.h"
#include "dsp/random.h"
#include "voice/frame.h"

namespace cantoscope {
namespace {

using Harmonics = std::vector<std::complex<double>>;

constexpr Seconds singerStep = 0.004;
constexpr Seconds singerFade = 0.02;
constexpr Seconds vibratoGrowth = 0.1;
constexpr Hertz highestSungHarmonic = 11000;
constexpr int mostSungHarmonics = 240;

float smoothStep(double position) {
    const double x = std::clamp(position, 0.0, 1.0);
    return static_cast<float>(x * x * (3 - 2 * x));
}

/// One note, and how it grows out of the one before.
class NoteShape {
public:
    NoteShape(const SungNote& note, const SungNote* before, bool beforeRest, Hertz ceiling)
        : note_(note),
          from_(before ? *before : note),
          afterRest_(!before),
          beforeRest_(beforeRest),
          ceiling_(ceiling),
          source_(sourceHarmonics(note.source, mostSungHarmonics)),
          sourceBefore_(sourceHarmonics(from_.source, mostSungHarmonics)) {}

    Hertz pitchAt(Seconds time) const {
        const Cents glide =
            (1 - arrival(time)) * (centsBetween(note_.pitch, from_.pitch) + (afterRest_ ? 0 : from_.slide)) +
            note_.slide * static_cast<float>(time / note_.length);
        const Cents fading = afterRest_ ? 0 : (1 - arrival(time)) * swing(from_, from_.length + time);
        const Cents growing = note_.vibrato.delay == 0 && afterRest_
                                  ? swing(note_, time)
                                  : swing(note_, time) * smoothStep((time - note_.vibrato.delay) / vibratoGrowth);
        return note_.pitch * std::exp2((glide + fading + growing) / 1200);
    }

    float gainAt(Seconds time) const {
        return decibelsToGain(std::lerp(from_.level, note_.level, arrival(time))) *
               (afterRest_ ? smoothStep(time / singerFade) : 1) *
               (beforeRest_ ? smoothStep((note_.length - time) / singerFade) : 1);
    }

    /// With an RMS of 1.
    Harmonics harmonicsAt(Seconds time, Hertz pitch) const {
        const float share = arrival(time);
        VocalTract tract = note_.tract;
        for (size_t i = 0; i < tract.formants.size(); ++i) {
            tract.formants[i] = std::lerp(from_.tract.formants[i], tract.formants[i], share);
        }
        const TractResponse response(tract);
        Harmonics harmonics(std::clamp(static_cast<int>(ceiling_ / pitch), 1, mostSungHarmonics));
        double power = 0;
        for (size_t k = 0; k < harmonics.size(); ++k) {
            const Hertz frequency = pitch * static_cast<float>(k + 1);
            const double gain = (k == 0 ? decibelsToGain(note_.fundamentalGain) : 1) *
                                std::clamp(10 * (1 - frequency / ceiling_), 0.0F, 1.0F);
            harmonics[k] = (sourceBefore_[k] + static_cast<double>(share) * (source_[k] - sourceBefore_[k])) *
                           response.at(frequency) * gain;
            power += std::norm(harmonics[k]) / 2;
        }
        for (auto& harmonic : harmonics) harmonic /= std::sqrt(power + 1e-30);
        return harmonics;
    }

private:
    static Cents swing(const SungNote& note, Seconds time) {
        return note.vibrato.extent *
               static_cast<float>(std::sin(2 * pi * note.vibrato.rate * (time - note.vibrato.delay)));
    }
    float arrival(Seconds time) const { return smoothStep((time + 1e-9) / std::max(note_.glide, 1e-9)); }

    const SungNote& note_;
    const SungNote& from_;
    bool afterRest_;
    bool beforeRest_;
    Hertz ceiling_;
    Harmonics source_;
    Harmonics sourceBefore_;
};

/// Horner's rule; `turn` is the fundamental's phase as a unit phasor.
double sumHarmonics(const Harmonics& harmonics, std::complex<double> turn) {
    double real = 0;
    double imaginary = 0;
    for (size_t k = harmonics.size(); k-- > 0;) {
        const double a = real + harmonics[k].real();
        const double b = imaginary + harmonics[k].imag();
        real = a * turn.real() - b * turn.imag();
        imaginary = a * turn.imag() + b * turn.real();
    }
    return real;
}

/// What carries on from note to note.
class Larynx {
public:
    Larynx(int sampleRate, uint32_t seed)
        : rate_(sampleRate),
          random_(seed),
          breathFilter_(Biquad::bandPass(2200.0 / sampleRate, 0.7)),
          driftFilter_(Biquad::lowPass(driftCorner / sampleRate)) {}

    void singNote(const SungNote& note, const NoteShape& shape, size_t end, Singing& singing) {
        const size_t start = singing.samples.size();
        const auto step = static_cast<size_t>(singerStep * rate_);
        // The filters pass these shares of white noise's power.
        const float breath = decibelsToGain(note.source.breath) / std::sqrt(pi * 2200 / 0.7 / rate_);
        const float drift = note.unsteadiness / std::sqrt(2.2 * driftCorner / rate_);
        Harmonics from;
        Harmonics to = shape.harmonicsAt(0, shape.pitchAt(0));
        for (size_t n = 0; start + n < end; ++n) {
            const Seconds time = static_cast<Seconds>(n) / rate_;
            if (n % step == 0) {
                from = to;
                to = shape.harmonicsAt(time + singerStep, shape.pitchAt(time + singerStep));
            }
            const Hertz pitch = shape.pitchAt(time) * std::exp2(drift * driftFilter_.next(noise()) / 1200);
            const auto turn = std::polar(1.0, 2 * pi * phase_);
            const double voice =
                std::lerp(sumHarmonics(from, turn), sumHarmonics(to, turn), static_cast<double>(n % step) / step);
            singing.samples.push_back(shape.gainAt(time) *
                                      static_cast<float>(voice + breath * breathFilter_.next(noise())));
            if (singing.pitch.size() * static_cast<uint64_t>(rate_) <= uint64_t{start + n} * framesPerSecond) {
                singing.pitch.push_back(pitch);
            }
            phase_ += static_cast<double>(pitch) / rate_;
            if (phase_ >= 1) {
                phase_ -= 1;
                singing.closures.push_back(static_cast<Seconds>(start + n + 1) / rate_ - phase_ / pitch);
            }
        }
    }

private:
    static constexpr double driftCorner = 3;
    /// Variance 1.
    float noise() { return random_.uniform(-1.732F, 1.732F); }

    int rate_;
    Random random_;
    Biquad breathFilter_;
    Biquad driftFilter_;
    double phase_ = 0;
};

}  // namespace

Singing sing(std::span<const SungNote> notes, int sampleRate, uint32_t seed) {
    Singing singing;
    Larynx larynx(sampleRate, seed);
    const Hertz ceiling = std::min(highestSungHarmonic, 0.47F * sampleRate);
    Seconds end = 0;
    for (size_t i = 0; i < notes.size(); ++i) {
        end += notes[i].length;
        const auto endSample = static_cast<size_t>(std::llround(end * sampleRate));
        if (notes[i].pitch > 0) {
            const SungNote* before = i > 0 && notes[i - 1].pitch > 0 ? &notes[i - 1] : nullptr;
            const bool beforeRest = i + 1 == notes.size() || notes[i + 1].pitch <= 0;
            larynx.singNote(notes[i], NoteShape(notes[i], before, beforeRest, ceiling), endSample, singing);
        }
        singing.samples.resize(endSample);
        singing.pitch.resize((uint64_t{endSample} * framesPerSecond + sampleRate - 1) / sampleRate);
    }
    return singing;
}

}  // namespace cantoscope
