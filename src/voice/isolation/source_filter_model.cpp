#include "voice/isolation/source_filter_model.h"

#include "dsp/random.h"
#include "dsp/vector_math.h"

namespace cantoscope {
namespace {

constexpr size_t filterCount = 8;
constexpr size_t backingCount = 24;
/// Keeps factors out of the denormal numbers, which are slow, and ratios finite.
constexpr float leastFactor = 1e-8F;

void update(float& factor, float up, float down) {
    factor = std::max(leastFactor, factor * (up + leastFactor) / (down + leastFactor));
}

}  // namespace

SourceFilterModel::SourceFilterModel(const VoiceDictionaries& dictionaries, const Rows& magnitudes, SourceGains sources)
    : dictionaries_(dictionaries),
      magnitudes_(magnitudes),
      sources_(std::move(sources)),
      filterBumps_(filterCount, dictionaries.bumps.count()),
      filters_(filterCount, separationBins),
      filterGains_(sources_.size(), filterCount),
      backings_(backingCount, separationBins),
      backingGains_(sources_.size(), backingCount),
      filterGradient_{filters_, filters_},
      backingGradient_{backings_, backings_} {
    for (auto* row : {&source_, &filter_, &backing_, &share_, &up_, &down_, &weighedUp_, &weighedDown_}) {
        row->resize(separationBins);
    }
    Random random(1);
    for (Rows* factors : {&filterBumps_, &filterGains_, &backings_, &backingGains_}) {
        for (float& factor : factors->all()) factor = random.uniform(0.2F, 1);
    }
    for (float& gain : backingGains_.all()) gain /= backingCount;
    for (size_t k = 0; k < filterCount; ++k) mixRows(filters_[k], filterBumps_[k], dictionaries_.bumps);
}

void SourceFilterModel::composeVoice(size_t frame) {
    std::fill(source_.begin(), source_.end(), 0.0F);
    for (const auto& [comb, gain] : sources_[frame]) addScaled(source_, gain, dictionaries_.combs[comb]);
    mixRows(filter_, filterGains_[frame], filters_);
}

/// The beta-divergence with beta = 1/2, between Itakura-Saito and Kullback-Leibler.
void SourceFilterModel::compare(size_t frame) {
    const std::span<const float> heard = magnitudes_[frame];
    for (size_t bin = 0; bin < separationBins; ++bin) {
        const float inverse = 1 / (source_[bin] * filter_[bin] + backing_[bin] + leastFactor);
        down_[bin] = std::sqrt(inverse);
        up_[bin] = heard[bin] * inverse * down_[bin];
    }
}

void SourceFilterModel::weighGradient(std::span<const float> weights) {
    for (size_t bin = 0; bin < separationBins; ++bin) {
        weighedUp_[bin] = up_[bin] * weights[bin];
        weighedDown_[bin] = down_[bin] * weights[bin];
    }
}

void SourceFilterModel::improveGains(size_t frame) {
    composeVoice(frame);
    mixRows(backing_, backingGains_[frame], backings_);
    compare(frame);
    for (size_t r = 0; r < backingCount; ++r) {
        update(backingGains_[frame][r], dot(up_, backings_[r]), dot(down_, backings_[r]));
    }
    mixRows(backing_, backingGains_[frame], backings_);
    if (sources_[frame].empty()) return;

    weighGradient(filter_);
    for (auto& [comb, gain] : sources_[frame]) {
        update(gain, dot(weighedUp_, dictionaries_.combs[comb]), dot(weighedDown_, dictionaries_.combs[comb]));
    }
    composeVoice(frame);
    compare(frame);
    weighGradient(source_);
    for (size_t k = 0; k < filterCount; ++k) {
        update(filterGains_[frame][k], dot(weighedUp_, filters_[k]), dot(weighedDown_, filters_[k]));
    }
    mixRows(filter_, filterGains_[frame], filters_);
}

void SourceFilterModel::improveShapes() {
    const Rows& bumps = dictionaries_.bumps;
    for (size_t k = 0; k < filterCount; ++k) {
        for (size_t bump = 0; bump < bumps.count(); ++bump) {
            update(filterBumps_[k][bump], dot(filterGradient_.up[k], bumps[bump]),
                   dot(filterGradient_.down[k], bumps[bump]));
        }
        mixRows(filters_[k], filterBumps_[k], bumps);
    }
    const std::span<float> backings = backings_.all();
    for (size_t i = 0; i < backings.size(); ++i) {
        update(backings[i], backingGradient_.up.all()[i], backingGradient_.down.all()[i]);
    }
}

void SourceFilterModel::improve() {
    for (Rows* sums : {&filterGradient_.up, &filterGradient_.down, &backingGradient_.up, &backingGradient_.down}) {
        std::fill(sums->all().begin(), sums->all().end(), 0.0F);
    }
    for (size_t frame = 0; frame < sources_.size(); ++frame) {
        improveGains(frame);
        compare(frame);
        // The accompaniment learns little from bins that the voice dominates, or it would take over long notes.
        for (size_t bin = 0; bin < separationBins; ++bin) {
            share_[bin] = backing_[bin] / (source_[bin] * filter_[bin] + backing_[bin] + leastFactor);
        }
        weighGradient(share_);
        for (size_t r = 0; r < backingCount; ++r) {
            addScaled(backingGradient_.up[r], backingGains_[frame][r], weighedUp_);
            addScaled(backingGradient_.down[r], backingGains_[frame][r], weighedDown_);
        }
        if (sources_[frame].empty()) continue;
        weighGradient(source_);
        for (size_t k = 0; k < filterCount; ++k) {
            addScaled(filterGradient_.up[k], filterGains_[frame][k], weighedUp_);
            addScaled(filterGradient_.down[k], filterGains_[frame][k], weighedDown_);
        }
    }
    improveShapes();
}

std::span<const float> SourceFilterModel::voiceShare(size_t frame) {
    composeVoice(frame);
    mixRows(backing_, backingGains_[frame], backings_);
    for (size_t bin = 0; bin < separationBins; ++bin) {
        const float voice = source_[bin] * filter_[bin];
        share_[bin] = voice * voice / (voice * voice + backing_[bin] * backing_[bin] + leastFactor);
    }
    return share_;
}

std::vector<float> SourceFilterModel::combEnergies(size_t frame) {
    mixRows(filter_, filterGains_[frame], filters_);
    std::vector<float> energies;
    energies.reserve(sources_[frame].size());
    for (const auto& [comb, gain] : sources_[frame]) {
        const std::span<const float> shape = dictionaries_.combs[comb];
        for (size_t bin = 0; bin < separationBins; ++bin) source_[bin] = gain * shape[bin] * filter_[bin];
        energies.push_back(dot(source_, source_));
    }
    return energies;
}

}  // namespace cantoscope
