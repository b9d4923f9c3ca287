#include "cli/training/vowel_training.h"

#include "cli/parallel.h"
#include "cli/training/vowel_synthesis.h"
#include "cli/training/vowel_variation.h"
#include "voice/frame_spectrum.h"
#include "voice/recording_analyzer.h"
#include "voice/timbre/voice_sketch.h"
#include "voice/timbre/vowel_tracker.h"

namespace cantoscope {
namespace {

constexpr size_t mostExamplesPerVowel = 60000;
/// So that a small manifest is not copied without end.
constexpr size_t mostExamplesPerVowelFrame = 20;
constexpr float synthesizedVowelShare = 0.58F;
/// Of the synthesised ones.
constexpr float textbookVowelShare = 0.22F;
/// Evens out the recalls: o lies between a and u and would lose ground to both, while e and i would gain it.
constexpr std::array<float, vowelCount> vowelWeights{1, 0.35F, 0.3F, 1.6F, 1};

HarmonicLevels drawVowel(Vowel vowel, const std::vector<const HarmonicLevels*>& recorded, Random& random) {
    if (random.chance(synthesizedVowelShare)) {
        if (!random.chance(textbookVowelShare)) return withOtherSurroundings(randomVowel(vowel, random), random);
        const HarmonicLevels textbook = randomTextbookVowel(vowel, random);
        return random.chance(0.5F) ? withOtherSurroundings(textbook, random) : textbook;
    }
    const HarmonicLevels voice = withOtherVoice(*recorded[random.below(recorded.size())], random);
    return random.chance(0.7F) ? withOtherSurroundings(voice, random) : voice;
}

}  // namespace

std::vector<ManifestRow> rowsWithVowels(const std::vector<ManifestRow>& rows) {
    std::vector<ManifestRow> named = rows;
    std::erase_if(named, [](const ManifestRow& row) { return row.vowel == Vowel::None; });
    if (named.empty()) throw UnusableData("no row names a vowel");
    return named;
}

VowelTake measureVowelTake(Vowel vowel, std::span<const float> samples, std::vector<Frame> frames) {
    VowelTake take{vowel, std::move(frames)};
    take.harmonics.resize(take.frames.size());
    Spectrum spectrum = makeFrameSpectrum();
    std::vector<float> window(spectrum.windowLength());
    const SampleReader read = readerOf(samples);
    for (size_t i = 0; i < take.frames.size(); ++i) {
        if (!take.frames[i].voiced()) continue;
        read(static_cast<int64_t>(i) * hopSamples - static_cast<int64_t>(window.size() / 2), window);
        spectrum.analyze(window);
        take.harmonics[i] = measureHarmonicLevels(spectrum.power(), take.frames[i].f0);
    }
    return take;
}

Network trainVowelNetwork(const std::vector<const VowelTake*>& takes) {
    std::array<std::vector<const HarmonicLevels*>, vowelCount> recorded;
    size_t frames = 0;
    for (const VowelTake* take : takes) {
        for (size_t i = 0; i < take->frames.size(); ++i) {
            if (!take->frames[i].steady || take->frames[i].f0 > highestPitchForVowel) continue;
            recorded[static_cast<size_t>(take->vowel)].push_back(&take->harmonics[i]);
            ++frames;
        }
    }
    const size_t examplesPerVowel = std::min(mostExamplesPerVowel, mostExamplesPerVowelFrame * frames / vowelCount);
    Dataset examples;
    Random random(1);
    for (int label = 0; label < vowelCount; ++label) {
        const auto vowel = static_cast<Vowel>(label);
        if (recorded[label].empty()) {
            throw UnusableData("there is no steady singing to learn the vowel " + std::string(nameOf(vowel)) + " from");
        }
        for (size_t i = 0; i < examplesPerVowel; ++i) {
            const VowelFeatures features = vowelFeatures(drawVowel(vowel, recorded[label], random));
            examples.push_back({{features.begin(), features.end()}, label, 0, vowelWeights[label]});
        }
    }
    return Network::train(examples, vowelCount,
                          {.hidden = {128, 64}, .epochs = 6, .learningRate = 0.004F, .weightDecay = 1e-4F});
}

ModelFile trainVowelModel(const std::vector<ManifestRow>& rows) {
    const std::vector<ManifestRow> named = rowsWithVowels(rows);
    const std::vector<VowelTake> takes = inParallel(named.size(), [&](size_t i) {
        const std::vector<float> samples = readSegment(named[i]);
        return measureVowelTake(named[i].vowel, samples, analyzeSamples(samples, analysisRate).frames);
    });
    std::vector<const VowelTake*> all;
    all.reserve(takes.size());
    for (const VowelTake& take : takes) all.push_back(&take);
    ModelFile file{vowelModelKind, {}};
    trainVowelNetwork(all).save(file);
    return file;
}

}  // namespace cantoscope
