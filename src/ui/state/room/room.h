// The practice room: the exercise on the plot, its key and pace, and the way from one attempt to the next.
#pragma once

#include "ui/state/preferences.h"
#include "ui/state/progress/singer_range.h"
#include "ui/state/room/key_steps.h"
#include "ui/state/room/room_memory.h"
#include "ui/state/room/take_attempt.h"
#include "ui/state/viewport.h"

namespace cantoscope::ui {

class Room {
public:
    enum class Stage { Ready, LeadIn, Singing, Scoring, Scored };

    Room(const CommandSink& send, Session& session, const Device& device, Viewport& viewport, Storage& storage,
         Sound& sound, const SingerRange& range, Preferences& preferences, const event::TakeDetails& details)
        : session_(session),
          viewport_(viewport),
          sound_(sound),
          range_(range),
          preferences_(preferences),
          memory_(storage),
          take_(send, session, device, sound, details) {}

    /// Called after every event and packet, and before every frame.
    void reconcile();
    void restore(const event::Restored& stored) { memory_.restore(stored); }

    /// Puts a built-in exercise or an assignment on the plot, until `close` or until another take is opened.
    void open(practice::ExerciseKind kind) { open(Plan::builtIn(kind)); }
    void open(practice::Exercise assignment) { open(Plan{std::move(assignment)}); }
    /// Puts the exercise of `attempt` back on the plot.
    void showAttempt();
    /// Also stops an attempt.
    void close();
    /// In the key and at the pace that it would open with.
    Plan prepared(Plan plan) const;
    practice::Singer singer() const;

    /// Whether an exercise is on the plot.
    bool active() const { return open_ && !session_.isolated(); }
    /// Whether the plot shows an exercise in place of the take, which is no attempt at it.
    bool previewing() const { return active() && !withTake_; }
    /// As written, without the shift. Null unless `active`.
    const practice::Exercise* exercise() const { return active() ? &plan_.written : nullptr; }
    int shift() const { return plan_.shift; }
    /// Null unless the take on screen is one, whether or not its exercise is on the plot.
    const Attempt* attempt() const { return take_.attempt(); }
    const std::string& fault() const { return take_.fault(); }

    // From here on, only while `active`.
    const Plan& plan() const { return plan_; }
    /// `Plan::sung`, which lies on the plot from `offset` on and `detune` higher.
    const practice::Exercise& targets() const { return targets_; }
    Seconds offset() const;
    /// From just before the first target to just after the last.
    TimeRange span() const;
    /// Not 0 for an attempt that was sung to another A4 reference.
    Semitones detune() const;
    Stage stage() const;
    /// From 4 down to 1 during the count-in, else 0.
    int count() const;
    /// Null unless `Stage::Scored`.
    const Outcome* outcome() const { return withTake_ ? take_.outcome() : nullptr; }
    /// What was said of the attempt that this one followed unasked. Empty otherwise.
    const std::string& earlierVerdict() const { return earlierVerdict_; }

    void start() { record(0); }
    /// 1 or -1: where `startNextKey` goes. 0 if there is no other key.
    int nextKeyStep() const { return nextStep(plan_.shift, direction_, steppedShifts(plan_, chosenShift_, singer())); }
    void startNextKey();
    /// Holds the present shift.
    Range<int> shiftLimits() const;
    void setShift(int shift);
    void setPace(int pace);
    RoomOptions options() const { return memory_.options(); }
    void setOptions(RoomOptions options) { memory_.setOptions(options); }
    /// Plays the exercise, or stops playing it.
    void toggleHearing();

    /// The first card on the Exercises page and the first note in the panel, which the views keep within bounds.
    size_t firstCard = 0;
    size_t firstNote = 0;

private:
    void open(Plan plan);
    void show(Plan plan, bool withTake);
    void change(int shift, int pace);
    void rememberChoice();
    void stepKey();
    void record(Seconds pause);
    void goOn();
    std::optional<Framing> framing() const;

    Session& session_;
    Viewport& viewport_;
    Sound& sound_;
    const SingerRange& range_;
    Preferences& preferences_;
    RoomMemory memory_;
    TakeAttempt take_;

    bool open_ = false;
    Plan plan_;
    practice::Exercise targets_;
    practice::NoteRange targetRange_;
    /// Whether the take is an attempt at `plan_`, and shown with it.
    bool withTake_ = false;
    /// The key that it opened in or that was set by hand, as opposed to one that it has stepped to.
    int chosenShift_ = 0;
    int direction_ = 1;
    std::string earlierVerdict_;
};

}  // namespace cantoscope::ui
