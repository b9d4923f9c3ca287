// What one singer sounds like, and which of several singers a take sounds like. Allocates: not for the audio thread.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "dsp/result.h"
#include "voice/timbre/voice_sketch.h"

namespace cantoscope {

/// A summary of one or more takes that holds no audio and no name. Its size is bounded, however much is added.
class VoiceProfile {
public:
    /// Of held notes, in one take.
    static constexpr Seconds leastSinging = 2;

    /// Reads a bounded sample of the take, so an hour costs no more than a minute. Fails if there is too little
    /// singing.
    static Result<VoiceProfile> fromTake(const SampleReader& read, std::span<const Frame> frames);
    static Result<VoiceProfile> fromTake(std::span<const float> samples, std::span<const Frame> frames);
    static Result<VoiceProfile> fromText(std::string_view text);
    /// A model file of the kind "voice-profile".
    std::string toText() const;

    /// Takes in another take of the same singer. More vowels and pitches make a singer easier to recognise.
    void add(const VoiceProfile& other);

    /// The length of the held notes in all its takes.
    Seconds singing() const noexcept;
    std::span<const VoiceSketch> sketches() const noexcept { return sketches_; }

private:
    VoiceProfile() = default;
    std::vector<VoiceSketch> sketches_;
};

/// How unlike the singer of `profile` a take sounds. Unclear NRDs add to it, even for the take it was made from.
float voiceDistance(const VoiceProfile& take, const VoiceProfile& profile);

/// The index of the profile whose singer sang `take`. Empty for "unknown": none is close, or two are about as close.
std::optional<size_t> identifySinger(const VoiceProfile& take, std::span<const VoiceProfile> profiles);

/// The same decision, from the take's `voiceDistance` to each profile.
std::optional<size_t> chooseSinger(std::span<const float> distances);

}  // namespace cantoscope
