#include "cli/training/melody_training.h"

#include "cli/parallel.h"
#include "cli/training/augment.h"
#include "cli/training/phrasing.h"
#include "cli/training/random_band.h"
#include "voice/pitch/melody/melody_finder.h"
#include "voice/recording_analyzer.h"

namespace cantoscope {
namespace {

using Recordings = std::vector<std::vector<float>>;

constexpr size_t mixesPerVoice = 3;
constexpr size_t longestMix = 6 * analysisRate;
/// Neighbouring frames say much the same, and most candidates are plainly not the voice.
constexpr size_t melodyFrameStride = 4;
constexpr float keptFaintShare = 0.25F;

std::vector<float> excerptOf(const Recordings& recordings, size_t length, Random& random) {
    const std::vector<float>& whole = recordings[random.below(recordings.size())];
    const size_t first = whole.size() > length ? random.below(whole.size() - length) : 0;
    return {&whole[first], &whole[first] + std::min(length, whole.size())};
}

std::vector<float> randomVoice(const Recordings& voices, Random& random) {
    const bool synthesized = random.chance(0.25F);
    std::vector<float> voice = synthesized ? singRandomSong(5, random) : excerptOf(voices, longestMix, random);
    if (random.chance(synthesized ? 0.3F : 0.15F)) {
        // As straight as it was sung, so that a well held note is not taken for an instrument.
        if (random.chance(0.5F)) cutIntoSyllables(voice, random);
        return voice;
    }
    voice = bendIntoMelody(voice, random);
    if (random.chance(0.8F)) cutIntoSyllables(voice, random);
    return voice;
}

std::vector<float> randomBacking(const Recordings& tracks, size_t length, Random& random) {
    std::vector<float> backing;
    if (!tracks.empty() && random.chance(0.35F)) {
        backing = changeSpeed(excerptOf(tracks, 3 * length / 2, random), random.logUniform(0.65F, 1.4F));
    } else {
        backing = playRandomBand(length, random);
        const Seconds decay = random.uniform(0.5F, 2);
        addReverb(backing, decay, random.uniform(-15, 0), random);
    }
    backing.resize(length);
    addMicrophone(backing, random);
    return backing;
}

std::vector<float> mixOf(std::vector<float> voice, const Recordings& tracks, Random& random) {
    addMicrophone(voice, random);
    if (random.chance(0.5F)) {
        const Seconds decay = random.uniform(0.3F, 1.6F);
        addReverb(voice, decay, random.uniform(-22, -5), random);
    }
    const std::vector<float> backing = randomBacking(tracks, voice.size(), random);
    const Decibels backingLevel = random.chance(0.12F) ? random.uniform(-50, -10) : random.uniform(-10, 6);
    const float voiceGain = 0.05F / std::sqrt(meanPower(voice) + 1e-12F);
    const float backingGain = 0.05F * decibelsToGain(backingLevel) / std::sqrt(meanPower(backing) + 1e-12F);
    for (size_t i = 0; i < voice.size(); ++i) voice[i] = voiceGain * voice[i] + backingGain * backing[i];
    addNoise(voice, random.uniform(-55, -22), random);
    return voice;
}

/// The truth is what the solo analysis finds in the voice before it is mixed.
Dataset examplesOfMix(const Recordings& voices, const Recordings& tracks, Random random) {
    const std::vector<float> voice = randomVoice(voices, random);
    const std::vector<Frame> truth = analyzeSamples(voice, analysisRate).frames;
    SampleHistory audio(voice.size() + 2 * MelodyFeatures::longWindowLength);
    audio.append(mixOf(voice, tracks, random));

    Spectrum spectrum = makeFrameSpectrum();
    const auto features = std::make_unique<MelodyFeatures>();
    Dataset examples;
    for (size_t i = 0; i * hopSamples + MelodyFeatures::longWindowLength / 2 < voice.size(); ++i) {
        const auto centre = static_cast<int64_t>(i * hopSamples);
        spectrum.analyze(audio.around(centre, frameWindowLength));
        const std::span pitches = features->next(audio, centre, spectrum.power());
        if (i % melodyFrameStride != 0) continue;
        for (const DescribedPitch& pitch : pitches) {
            const Cents miss = truth[i].voiced() ? std::abs(centsBetween(truth[i].f0, pitch.f0)) : 1e3F;
            const bool faint = miss > 50 && &pitch - pitches.data() >= 4;
            if (faint && !random.chance(keptFaintShare)) continue;
            examples.push_back({{pitch.features.begin(), pitch.features.end()},
                                miss <= 50 ? 1 : 0,
                                0,
                                faint ? 1 / keptFaintShare : 1});
        }
    }
    return examples;
}

}  // namespace

ModelFile trainMelodyModel(const std::vector<ManifestRow>& rows) {
    Recordings voices;
    Recordings tracks;
    for (const ManifestRow& row : rows) {
        std::vector<float> samples = readSegment(row);
        if (samples.size() < analysisRate) throw UserError(row.file, "it is shorter than a second");
        (row.singer.empty() ? tracks : voices).push_back(std::move(samples));
    }
    if (voices.empty()) throw UnusableData("no row names a singer, so there is no voice to learn from");
    const Dataset examples = gatherInParallel(mixesPerVoice * voices.size(),
                                              [&](size_t mix) { return examplesOfMix(voices, tracks, Random(mix)); });
    ModelFile file{melodyModelKind, {}};
    Network::train(
        examples, 2,
        {.hidden = {48, 24}, .epochs = 5, .learningRate = 0.004F, .weightDecay = 3e-5F, .featureNoise = 0.15F})
        .save(file);
    return file;
}

}  // namespace cantoscope
