// The voices enrolled on this device, and whose the take on screen sounds like.
#pragma once

#include <map>

#include "ui/state/session.h"
#include "ui/state/storage.h"
#include "voice/timbre/voice_profile.h"

namespace cantoscope::ui {

/// No take is compared with anything until a voice has been enrolled.
class VoiceProfiles {
public:
    /// By name. One that would not load is listed too, so that it can be forgotten and is never written over.
    using Enrolled = std::map<std::string, Result<VoiceProfile>>;

    VoiceProfiles(const Session& session, Storage& storage) : session_(session), storage_(storage) {}

    const Enrolled& enrolled() const { return enrolled_; }
    /// "Sounds like Anna" or "Unknown voice". Empty without a finished take or a profile.
    const std::string& suggestion() const { return suggestion_; }
    /// The name in that suggestion, if it holds one.
    std::string singer() const {
        return suggestion_.starts_with(soundsLike) ? suggestion_.substr(soundsLike.size()) : "";
    }
    /// Why the last enrolment failed. Empty if it did not.
    const std::string& refusal() const { return refusal_; }
    /// Whether the take on screen has gone into this profile.
    bool holdsTake(const std::string& name) const;
    /// Whether `forget` waits to be called again for this name.
    bool aboutToForget(const std::string& name) const { return name == forgetting_; }

    /// Makes a profile of the take on screen, or adds the take to the profile of that name. False if it is refused.
    bool enrol(std::string_view typedName);
    /// The first call asks, and the second forgets.
    void forget(const std::string& name);
    void dismissOutcome();
    void restore(const event::Restored& stored);
    /// Call once a frame. It works only when the take or the profiles have changed.
    void update();

private:
    static constexpr std::string_view soundsLike = "Sounds like ";

    Result<VoiceProfile> profileOfTake() const;
    bool refuse(std::string reason);

    const Session& session_;
    Storage& storage_;
    Enrolled enrolled_;
    /// The number of the take that each profile last got.
    std::map<std::string, int> lastTakes_;
    std::string suggestion_;
    std::optional<int> suggestedRevision_;
    std::string refusal_;
    std::string forgetting_;
};

}  // namespace cantoscope::ui
