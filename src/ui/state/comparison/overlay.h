// A second take, laid over the one on screen and played in turn with it.
#pragma once

#include "ui/state/comparison/alignment.h"
#include "ui/state/comparison/part_player.h"
#include "ui/state/room/room.h"

namespace cantoscope::ui {

class Overlay {
public:
    Overlay(const CommandSink& send, Session& session, const Room& room, PartPlayer& player,
            const event::TakeDetails& details)
        : send_(send), session_(session), room_(room), player_(player), details_(details) {}

    /// It waits while isolated sound, which has a clock of its own, or an exercise stands in for the take.
    bool shown() const { return other_ && !session_.isolated() && !room_.previewing(); }
    /// These two need `shown`.
    const Analysis& analysis() const { return other_->analysis; }
    const std::string& title() const { return other_->title; }
    const Alignment& alignment() const { return alignment_; }
    /// Which take is being heard in turn, if one is.
    std::optional<PartSource> sounding() const {
        return player_.sounding() == PartSource::Model ? std::nullopt : player_.sounding();
    }
    /// Whether the buttons that move the other take are unfolded.
    bool adjusting() const { return adjusting_; }

    void choose();
    void toggleAdjusting() { adjusting_ = !adjusting_; }
    void nudge(Seconds by) { alignment_.offset += by; }
    void transpose(int semitones);
    /// Plays the selection, or all the singing, of the take on screen and then of the other; with Loop on, for ever.
    void toggleTurns();
    void swap();
    void end();

    /// Tells the viewport where the other take lies. Call before it follows the session.
    void keepInView(Viewport& viewport) const;

    void reconcile();
    void onPacket(std::span<const uint8_t> packet);
    void on(const event::OtherTake& other);
    void on(event::PartPlayback playback);

private:
    struct Other {
        Analysis analysis;
        std::string title;
    };

    void playTurn(PartSource source);

    const CommandSink& send_;
    Session& session_;
    const Room& room_;
    PartPlayer& player_;
    const event::TakeDetails& details_;
    Analysis arriving_;
    std::optional<Other> other_;
    /// It outlasts `other_`, since a swap replaces both takes.
    Alignment alignment_;
    bool adjusting_ = false;
    int takeNumber_ = 0;
};

}  // namespace cantoscope::ui
