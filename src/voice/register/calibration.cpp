#include "voice/register/calibration.h"

#include "voice/recording_analyzer.h"
#include "voice/register/held_tones.h"
#include "voice/register/tuning_fit.h"

namespace cantoscope {
namespace {

/// With fewer, none could be held out.
constexpr size_t fewestCalibrationTones = 2;
constexpr size_t mostCalibrationFolds = 40;
constexpr float fullToneFrames = 30;
/// A note counts half when the other take's nearest is this far away; and the takes must come at least this near.
constexpr Semitones sharedPitchReach = 4;
/// What the held-out notes must reach: a share read rightly, and a distance between the takes in log-odds.
constexpr float leastCalibrationAccuracy = 0.7F;
constexpr float leastCalibrationGap = 0.8F;

std::vector<LabelledTone> labelledTones(std::span<const float> samples, bool head, const RegisterModel& model) {
    std::vector<LabelledTone> tones;
    for (const HeldTone& held : findHeldTones(samples, analyzeSamples(samples, analysisRate).frames)) {
        const auto count = static_cast<float>(held.balances.size());
        LabelledTone tone{.pitch = held.pitch, .head = head, .weight = std::min(1.0F, count / fullToneFrames)};
        for (const HarmonicBalance& balance : held.balances) {
            for (size_t k = 0; k < balance.size(); ++k) tone.balance[k] += balance[k] / count;
            tone.defaultLogOdds += model.logOdds(balance) / count;
        }
        tones.push_back(tone);
    }
    return tones;
}

/// Otherwise the tuning would learn that high means head. False when the takes share no pitch.
bool favourSharedPitches(std::vector<LabelledTone>& tones) {
    bool shared = false;
    for (LabelledTone& tone : tones) {
        Semitones nearest = 1e3F;
        for (const LabelledTone& other : tones) {
            if (other.head != tone.head)
                nearest = std::min(nearest, std::abs(centsBetween(tone.pitch, other.pitch)) / 100);
        }
        tone.weight /= 1 + std::pow(nearest / sharedPitchReach, 2.0F);
        shared = shared || nearest <= sharedPitchReach;
    }
    return shared;
}

std::vector<float> heldOutLogOdds(const std::vector<LabelledTone>& tones) {
    const size_t folds = std::min(tones.size(), mostCalibrationFolds);
    std::vector<float> logOdds(tones.size());
    for (size_t fold = 0; fold < folds; ++fold) {
        std::vector<LabelledTone> others;
        for (size_t i = 0; i < tones.size(); ++i) {
            if (i % folds != fold) others.push_back(tones[i]);
        }
        const PersonalTuning tuning = fitTuning(others);
        for (size_t i = fold; i < tones.size(); i += folds) logOdds[i] = tones[i].logOddsWith(tuning);
    }
    return logOdds;
}

}  // namespace

Result<Calibration> calibrateRegister(std::span<const float> chest, std::span<const float> head) {
    RegisterModel model;
    std::vector<LabelledTone> tones;
    std::array<float, 2> counts{};
    for (const bool isHead : {false, true}) {
        const auto found = labelledTones(isHead ? head : chest, isHead, model);
        if (found.size() < fewestCalibrationTones) {
            return Failure{std::string("the ") + (isHead ? "head" : "chest") + " take has " +
                           (found.empty() ? "no" : "only one") + " held note; sing several, about two seconds each"};
        }
        counts[isHead] = static_cast<float>(found.size());
        tones.insert(tones.end(), found.begin(), found.end());
    }
    if (!favourSharedPitches(tones))
        return Failure{"the two takes share no pitch; sing the same notes in chest and in head"};

    const std::vector<float> logOdds = heldOutLogOdds(tones);
    Calibration result{.notes = static_cast<int>(tones.size())};
    float meanRecall = 0;
    float gap = 0;
    float defaultGap = 0;
    for (size_t i = 0; i < tones.size(); ++i) {
        const float sign = tones[i].head ? 1 : -1;
        const float right = sign * logOdds[i] > 0 ? 1 : 0;
        result.accuracy += right;
        result.defaultAccuracy += sign * tones[i].defaultLogOdds > 0 ? 1 : 0;
        meanRecall += right / 2 / counts[tones[i].head];
        defaultGap += sign * tones[i].defaultLogOdds / counts[tones[i].head];
        gap += sign * logOdds[i] / counts[tones[i].head];
    }
    result.accuracy /= static_cast<float>(result.notes);
    result.defaultAccuracy /= static_cast<float>(result.notes);
    if (defaultGap < -2 * leastCalibrationGap)
        return Failure{"the chest take sounds more like head voice than the head take does; they may be swapped"};
    if (meanRecall < leastCalibrationAccuracy || gap < leastCalibrationGap) {
        return Failure{"the two takes cannot be told apart; sing the chest notes fuller, and the head notes lighter"};
    }
    model.tuning = fitTuning(tones);
    result.model = formatModelFile(model.tunedFile());
    return result;
}

}  // namespace cantoscope
