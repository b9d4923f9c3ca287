// Finds where a take holds the app's own sound, come back through the speakers. docs/sound.md has the method.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "take/own_sound/finder.h"
#include "voice/analysis.h"

namespace cantoscope {

/// Where the pitch in `frames` is the app's, or cannot be told from it: in order, apart, in the take's time.
/// `shift` is `TakeDetails::annotationShift`. Empty for a take in which the app played nothing.
Result<std::vector<TimeRange>> readOwnSound(const std::map<std::string, std::string>& annotations, Seconds shift,
                                            std::span<const Frame> frames);

/// The same analysis with nothing sung in `spans`: no pitch, no readings, no notes and no closures.
Analysis withoutOwnSound(Analysis analysis, std::span<const TimeRange> spans);
/// The same for wherever this take holds the app's own sound. If its record of that cannot be read, `analysis` stays.
std::optional<Failure> removeOwnSound(Analysis& analysis, const std::map<std::string, std::string>& annotations,
                                      Seconds shift);

/// Keeps the app's own sound out of one analysis, which may be growing, and can put it back.
class OwnSoundMask {
public:
    explicit OwnSoundMask(Played played = {}) : played_(std::move(played)) {}

    const Played& played() const { return played_; }
    std::span<const TimeRange> spans() const { return finder_.spans(); }
    /// The pitch that it took from a frame, or 0.
    Hertz silencedPitch(int64_t index) const;

    /// For the frames still to come. It may only add tones, end them and change the delay.
    void follow(Played played) { played_ = std::move(played); }
    /// Silences what it finds in the new frames. Returns the first frame that changed, or their count.
    size_t apply(std::vector<Frame>& frames);
    /// Puts back what it took, and starts again from the first frame.
    void lift(std::vector<Frame>& frames);
    /// Starts again, for frames that have taken the place of those it has seen.
    void restart() { *this = OwnSoundMask(std::move(played_)); }

private:
    Played played_;
    OwnSoundFinder finder_;
    /// The silenced frames as they were, in order of their indices.
    std::vector<std::pair<size_t, Frame>> taken_;
};

}  // namespace cantoscope
