// Which seconds and which notes the plot shows.
#pragma once

#include "ui/state/plot_scale.h"
#include "ui/state/session.h"

namespace cantoscope::ui {

/// What an exercise needs to have in view.
struct Framing {
    TimeRange time;
    NoteRange notes;
    /// Whether the take is an attempt at it. Any other take is hidden, and does not move the view.
    bool withTake = false;
    bool operator==(const Framing&) const = default;
};

class Viewport {
public:
    TimeRange time() const { return time_; }
    NoteRange notes() const { return notes_; }
    bool followsVoice() const { return followsVoice_; }

    /// A factor above 1 zooms in. The anchor stays where it is on screen.
    void zoomTime(double factor, Seconds anchor);
    void zoomPitch(float factor, Semitones anchor);
    /// Zooms about the cursor if it is in view, else about the middle.
    void zoomTime(double factor) { zoomTime(factor, time_.contains(position_) ? position_ : time_.middle()); }
    void zoomPitch(float factor) { zoomPitch(factor, notes_.middle()); }
    void panTime(Seconds by) { showTime(time_.low + by, time_.size()); }
    /// Stops following the voice.
    void panPitch(Semitones by);
    void toggleFollowing() { followsVoice_ = !followsVoice_; }
    /// Shows the whole take and follows the voice again.
    void fit();
    /// Glides to a view that holds these notes, and follows the voice from there.
    void setHome(NoteRange notes);
    /// While there is one, its notes stay in view, and a recording leaves room for what is still to be sung.
    void setFraming(const std::optional<Framing>& framing);
    /// A second take on the plot: its notes within `time()` stay in view, and the view reaches to its end.
    void setCompanion(std::optional<NoteRange> notes, Seconds end) {
        companionNotes_ = notes;
        companionEnd_ = end;
    }
    /// Makes a recording turn pages instead of scrolling.
    void setPaging(bool paging) { paging_ = paging; }

    /// Keeps the session's position and the voice in view. Call once a frame; true while the view is still gliding.
    bool follow(const Session& session, float plotWidth, Seconds elapsed);

private:
    void showTime(Seconds start, Seconds span);
    void followTime(const Session& session, float plotWidth);
    void followRecording(Seconds span);
    void followPitch(Frames frames);
    void followFraming(const Framing& framing, Frames frames);
    std::optional<NoteRange> withCompanion(std::optional<NoteRange> sung) const;
    bool takeHidden() const { return framing_ && !framing_->withTake; }

    static constexpr Semitones usualNoteSpan = 42;

    TimeRange time_{0, 10};
    NoteRange notes_{46, 46 + usualNoteSpan};
    /// Where `notes_` is gliding to.
    NoteRange goal_ = notes_;
    /// Set once the user has zoomed in pitch.
    std::optional<Semitones> chosenNoteSpan_;
    bool followsVoice_ = true;
    bool paging_ = false;
    std::optional<Framing> framing_;
    /// Whether the framing has changed since `follow`.
    bool reframed_ = false;
    std::optional<NoteRange> companionNotes_;
    Seconds companionEnd_ = 0;

    // The session as `follow` last saw it.
    int takeNumber_ = 0;
    bool recording_ = false;
    Seconds duration_ = 0;
    Seconds position_ = 0;
};

}  // namespace cantoscope::ui
