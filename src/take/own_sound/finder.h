// Tells, frame by frame, whether the app's tones come back loudly enough to pass for singing or to bend its pitch.
#pragma once

#include <deque>
#include <optional>
#include <span>

#include "dsp/range.h"
#include "take/own_sound/played.h"
#include "voice/frame.h"

namespace cantoscope {

class OwnSoundFinder {
public:
    /// Reads the frames that it has not seen yet. Between calls `played` may gain tones, and they may get an end.
    void extend(const Played& played, std::span<const Frame> frames);
    /// In order and apart. They only grow, and may join.
    const std::vector<TimeRange>& spans() const { return spans_; }

private:
    /// For how many frames a tone must be heard alone.
    static constexpr size_t hindsight = 25;

    /// What is known of one tone as it comes back.
    struct Echo {
        size_t tone;
        /// It is no louder than this.
        Decibels ceiling;
        Decibels loudestFrame = silenceLevel;
        /// When it was last heard by itself.
        std::optional<Seconds> heardAt;
    };

    void admit(const Played& played, Seconds now);
    /// Whether the recent frames are this tone and nothing else.
    bool soundsAlone(const PlayedTone& tone) const;
    void lowerCeiling(Echo& echo);
    void judge(const Played& played, size_t index);
    void mark(size_t first, size_t end);

    size_t seen_ = 0;
    /// The last `hindsight` frames, as they were before anything was taken out of them.
    std::deque<Frame> recent_;
    size_t tonesKnown_ = 0;
    /// The tones that have not begun, the next one last.
    std::vector<size_t> waiting_;
    std::vector<Echo> echoes_;
    /// How loudly earlier tones came back.
    std::optional<Decibels> usual_;
    std::vector<TimeRange> spans_;
};

}  // namespace cantoscope
