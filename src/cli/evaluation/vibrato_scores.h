// Scores the paper's recogniser and Cantoscope's detector, singer by singer.
#pragma once

#include <functional>
#include <map>

#include "cli/evaluation/vibrato_instances.h"
#include "learn/confusion_matrix.h"
#include "voice/vibrato/recogniser/vibrato_features.h"

namespace cantoscope {

inline constexpr int vibratoFolds = 3;

/// The answers for each singer.
using SingerAnswers = std::map<int, ConfusionMatrix>;

struct VibratoAnswers {
    SingerAnswers notes;
    /// Only without preprocessing.
    SingerAnswers segments;
};

using FeatureChoice = std::function<bool(const VibratoFeature&)>;

/// Singer n is judged in fold n % `vibratoFolds`, by a recogniser that learnt from the notes of the other folds.
/// Throws `UnusableData` if those lack a class.
VibratoAnswers recogniserAnswers(const VibratoTrials& trials, Preprocessing preprocessing, const FeatureChoice& choice);
VibratoAnswers detectorAnswers(const VibratoTrials& trials, Preprocessing preprocessing);

ConfusionMatrix pooled(const SingerAnswers& answers);

/// The 95% interval of the mean recall of `first` less that of `second`, by drawing singers with replacement.
std::pair<double, double> leadInterval(const SingerAnswers& first, const SingerAnswers& second);

}  // namespace cantoscope
