#include "voice/pitch/melody/melody_finder.h"

#include "embedded/models.h"

namespace cantoscope {
namespace {

constexpr Decibels inaudibleMix = -70;
/// In log-odds. Real mixes are less like the training ones than those are like each other, which makes the model shy.
constexpr float melodyBias = 1;
constexpr float restPenalty = 0.5F;
/// So that no one frame can break a path.
constexpr float leastMelodyProbability = 0.01F;

const Network& melodyNetwork() {
    static const Network network =
        *Network::load(*parseModelFile(embedded::models::melody()), DescribedPitch().features.size(), 2);
    return network;
}

}  // namespace

MelodyFinder::MelodyFinder() : network_(melodyNetwork()) {}

PathCosts MelodyFinder::pathCosts() const noexcept { return {.voicingChange = 3, .perOctave = 25, .largestLeap = 8}; }

PitchCandidates MelodyFinder::next(const SampleHistory& audio, int64_t centre, std::span<const float> power) noexcept {
    const std::span pitches = features_.next(audio, centre, power);
    PitchCandidates candidates;
    if (levelAround(audio, centre) < inaudibleMix) return candidates;
    float likeliest = 0;
    for (const DescribedPitch& pitch : pitches) {
        const float probability = 1 / (1 + std::exp(-network_.logOdds(pitch.features) - melodyBias));
        candidates.offer({pitch.f0, std::log(probability + leastMelodyProbability), probability});
        likeliest = std::max(likeliest, probability);
    }
    candidates.items[0].score = std::log(1 - likeliest + leastMelodyProbability) - restPenalty;
    return candidates;
}

}  // namespace cantoscope
