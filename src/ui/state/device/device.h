// What the device has done to the take that is being sung, and how its user wants to be served.
#pragma once

#include "ui/state/device/take_words.h"
#include "ui/state/notation.h"
#include "ui/state/session.h"

namespace cantoscope::ui {

class Device {
public:
    Device(const CommandSink& send, Session& session) : send_(send), session_(session) {}

    /// Called after every event and packet, and before every frame.
    void reconcile();
    void on(const DeviceEvent& news);

    bool reducedMotion() const { return reducedMotion_; }
    /// Whether recording waits for the user to press `resumeAudio`.
    bool audioHeld() const { return audioHeld_; }
    void resumeAudio() { send_(DeviceCommand{command::ResumeAudio{}}); }
    /// Where the take on screen misses some singing, and why. Empty if it does not, or once it is dismissed.
    std::string gapNotice() const;
    void dismissGaps() { gaps_.clear(); }
    /// Where the first of those gaps starts that is not over by `time` in the take.
    std::optional<Seconds> firstGapAfter(Seconds time) const;

    /// `summaryInWords` of the take on screen, made once for each analysis.
    const std::string& takeSummary();
    /// Moves the cursor to the middle of the next or the previous note, and puts it in `spoken`.
    void stepToNote(int direction);
    /// The answer to the last key that asked for one.
    const std::string& spoken() const { return spoken_; }
    /// The first of the notes that the dialog lists.
    size_t firstListedNote() const { return firstListedNote_; }
    void listNotesFrom(size_t index) { firstListedNote_ = index; }

private:
    void handle(event::AudioHeld news) { audioHeld_ = news.held; }
    void handle(event::TakeGap gap) { gaps_.push_back(gap); }
    void handle(event::TakeSpliced splice) { session_.splice(splice.at); }
    void handle(event::MotionPreference preference) { reducedMotion_ = preference.reduced; }

    const CommandSink& send_;
    Session& session_;
    bool reducedMotion_ = false;
    bool audioHeld_ = false;

    // Of the take with this number.
    int takeNumber_ = 0;
    std::vector<event::TakeGap> gaps_;
    std::string spoken_;
    size_t firstListedNote_ = 0;

    std::string summary_;
    /// The session's revision and the notation that `summary_` was made with.
    std::pair<int, Notation> summarised_;
};

}  // namespace cantoscope::ui
