// "Isolate voice": takes a singer out of their accompaniment, after Durrieu, Richard, David and Févotte (2010).
#pragma once

#include <memory>
#include <span>
#include <vector>

namespace cantoscope {

/// Where the melody that constrains the voice's model comes from.
enum class MelodySource {
    /// The accompanied pitch tracker.
    Tracker,
    /// A first, unconstrained factorisation and a Viterbi search, as published. Slower.
    Factorisation
};

/// Works through a recording in chunks, a step at a time; to cancel, stop stepping. Besides the result it needs about
/// ten megabytes, whatever the length. It allocates, so it is not for the audio thread.
class VoiceSeparation {
public:
    /// `mixture` is mono at `analysisRate`, and must outlive this.
    explicit VoiceSeparation(std::span<const float> mixture, MelodySource melody = MelodySource::Tracker);
    ~VoiceSeparation();

    /// Works for a fraction of a second. Does nothing once `done()`.
    void step();
    bool done() const noexcept;
    /// 0 to 1; never falls.
    float progress() const noexcept;
    /// Call once, when `done()`. As long as the mixture, at the voice's level in it, and not delayed.
    std::vector<float> takeVoice() noexcept;

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// All the steps at once.
std::vector<float> separateVoice(std::span<const float> mixture, MelodySource melody = MelodySource::Tracker);

}  // namespace cantoscope
