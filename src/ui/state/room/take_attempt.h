// The attempt in the take on screen, if it is one: from the count-in to its scores.
#pragma once

#include "ui/state/device/device.h"
#include "ui/state/room/attempt.h"
#include "ui/state/room/lead_in.h"
#include "ui/state/sound/sound.h"

namespace cantoscope::ui {

class TakeAttempt {
public:
    /// What `reconcile` found.
    enum class News {
        None,
        /// The microphone was asked for by something other than `record`.
        PlainRecording,
        /// Another take is on screen, or this one has turned out to be an attempt or not.
        Replaced,
        /// The recording ended before the first target, so the take is no attempt.
        Abandoned,
        /// An attempt that was just sung to its end has its scores.
        Completed
    };

    TakeAttempt(const CommandSink& send, Session& session, const Device& device, Sound& sound,
                const event::TakeDetails& details)
        : send_(send), session_(session), device_(device), sound_(sound), details_(details) {}

    /// Starts a recording, or joins one that awaits the microphone. The take on screen stays until that opens.
    void record(const Plan& plan, bool wholeTune, Seconds pause);
    News reconcile();

    const Attempt* attempt() const { return attempt_ ? &*attempt_ : nullptr; }
    /// Of the attempt being recorded.
    const LeadIn& leadIn() const { return leadIn_; }
    /// Null until the analysis is final.
    const Outcome* outcome() const { return outcome_ ? &*outcome_ : nullptr; }
    /// Why the take's attempt cannot be read. Empty if it can, or if there is none.
    const std::string& fault() const { return fault_; }

private:
    enum class Phase { Settled, Recording, Refining };

    void onNewTake();
    /// True if the annotation is not the one that was read last.
    bool readAnnotation();
    void annotate();
    void noteInterruption(Attempt& attempt);
    News followRecording();
    void score();

    const CommandSink& send_;
    Session& session_;
    const Device& device_;
    Sound& sound_;
    const event::TakeDetails& details_;

    /// Awaits the microphone.
    std::optional<Attempt> requested_;
    bool wasAwaiting_ = false;
    LeadIn leadIn_;
    int takeNumber_ = 0;
    Phase phase_ = Phase::Settled;
    bool refinementBegun_ = false;

    std::optional<Attempt> attempt_;
    std::string fault_;
    /// As last read, and the trim that it was read with.
    std::string annotation_;
    Seconds annotationShift_ = 0;
    std::optional<Seconds> annotatedOffset_;
    std::optional<Outcome> outcome_;
    int scoredRevision_ = 0;
};

}  // namespace cantoscope::ui
