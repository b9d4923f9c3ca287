// Enrols singers from some of their takes, and asks who sang the others.
#pragma once

#include <ostream>

#include "voice/timbre/voice_profile.h"

namespace cantoscope {

struct ProfiledTake {
    int singer = 0;
    VoiceProfile asRecorded;
    /// Through a simulated room and microphone; empty if too little singing survives.
    std::optional<VoiceProfile> inRoom;
};

/// Prints how often the answer is right, wrong or unknown, for small and large profiles and libraries.
void runSingerTrials(const std::vector<ProfiledTake>& takes, std::ostream& out);

}  // namespace cantoscope
