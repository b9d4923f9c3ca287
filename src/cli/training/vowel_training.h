// Trains the vowel classifier on recordings and on synthesised vowels.
#pragma once

#include "cli/manifest.h"
#include "learn/network.h"
#include "voice/timbre/vowel_features.h"

namespace cantoscope {

/// What `VowelTracker` would be given for one row of a manifest.
struct VowelTake {
    Vowel vowel = Vowel::None;
    std::vector<Frame> frames;
    /// One for each frame.
    std::vector<HarmonicLevels> harmonics;
};

/// The rows that name a vowel. Throws `UnusableData` if there are none.
std::vector<ManifestRow> rowsWithVowels(const std::vector<ManifestRow>& rows);

VowelTake measureVowelTake(Vowel vowel, std::span<const float> samples, std::vector<Frame> frames);

/// Throws `UnusableData` unless each vowel has some steady singing.
Network trainVowelNetwork(const std::vector<const VowelTake*>& takes);

ModelFile trainVowelModel(const std::vector<ManifestRow>& rows);

}  // namespace cantoscope
