// Explains a spectrogram as source × filter + accompaniment, by non-negative matrix factorisation.
#pragma once

#include "voice/isolation/dictionaries.h"

namespace cantoscope {

/// A comb that may sound in a frame.
struct CombGain {
    size_t comb = 0;
    float gain = 1;
};
/// For each frame; empty where the voice rests. The work grows with the number listed.
using SourceGains = std::vector<std::vector<CombGain>>;

class SourceFilterModel {
public:
    /// `magnitudes` has a row of `separationBins` for each frame of `sources`, all positive and about 1 on average.
    /// It and `dictionaries` must outlive this.
    SourceFilterModel(const VoiceDictionaries& dictionaries, const Rows& magnitudes, SourceGains sources);

    /// One round of multiplicative updates of every factor.
    void improve();

    /// The Wiener mask: the voice's share of the power in each bin. Valid until the next call.
    std::span<const float> voiceShare(size_t frame);
    /// The energy of the voice that each of a frame's combs accounts for.
    std::vector<float> combEnergies(size_t frame);

private:
    /// The negative and positive parts of the divergence's gradient; an update multiplies by their ratio.
    struct Gradient {
        Rows up;
        Rows down;
    };

    void composeVoice(size_t frame);
    void compare(size_t frame);
    void weighGradient(std::span<const float> weights);
    void improveGains(size_t frame);
    void improveShapes();

    const VoiceDictionaries& dictionaries_;
    const Rows& magnitudes_;
    SourceGains sources_;
    /// A row of bump heights for each filter, and the spectra that they add up to.
    Rows filterBumps_;
    Rows filters_;
    Rows filterGains_;
    Rows backings_;
    Rows backingGains_;
    Gradient filterGradient_;
    Gradient backingGradient_;
    /// The frame in hand.
    std::vector<float> source_, filter_, backing_, share_, up_, down_, weighedUp_, weighedDown_;
};

}  // namespace cantoscope
