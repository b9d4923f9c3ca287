// The models that read register.
#pragma once

#include <optional>

#include "learn/network.h"
#include "learn/svm.h"
#include "voice/register/harmonic_balance.h"

namespace cantoscope {

inline constexpr int chestLabel = 0;
inline constexpr int headLabel = 1;

/// Above C6 the harmonics are too few to tell the source from the vowel, and register is not judged.
inline constexpr Hertz highestRegisterPitch = 1080;

inline constexpr std::string_view sixFeatureChoice = "six-feature";
inline constexpr const char* sixFeatureModelKind = "register-six-feature";
inline constexpr const char* balanceModelKind = "register";

/// What tuning to one voice adds to a network's log-odds.
struct PersonalTuning {
    HarmonicBalance weights{};
    float bias = 0;

    float logOdds(const HarmonicBalance& balance) const noexcept;
};

/// A network on the harmonic balance, perhaps tuned to one voice; or the paper's machine on its six features.
struct RegisterModel {
    /// The default model.
    RegisterModel();
    /// `choice` is empty for the default, `sixFeatureChoice`, or the text of a model file.
    static Result<RegisterModel> choose(std::string_view choice);

    /// The log-odds of head. Does not allocate.
    float logOdds(const HarmonicBalance& balance) const noexcept;
    /// With the network in it, so that a personal model reads the same after the default has changed.
    ModelFile tunedFile() const;

    Network network;
    PersonalTuning tuning;
    /// When present, it is used instead of the other two.
    std::optional<Svm> sixFeatureMachine;
};

}  // namespace cantoscope
