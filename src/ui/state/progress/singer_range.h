// The range and the passaggio of whoever sings at the microphone: the lesson's student, or else the user.
#pragma once

#include "ui/state/progress/range_record.h"
#include "ui/state/progress/range_test.h"
#include "ui/state/storage.h"
#include "ui/state/viewport.h"

namespace cantoscope::ui {

class SingerRange {
public:
    SingerRange(const CommandSink& send, Session& session, Storage& storage, Viewport& viewport)
        : test(send, session), storage_(storage), viewport_(viewport) {}

    /// Empty for the user.
    const std::string& singer() const { return singer_; }
    void setSinger(const std::string& student);

    /// MIDI numbers. Empty until the range test has been taken, or a range entered.
    std::optional<Range<int>> notes() const;
    /// The MIDI number in the middle of the passaggio. Empty until the singing has shown it.
    std::optional<int> passaggio() const;

    /// Keeps it within the notes that can be followed, and at least `narrowestSingerRange` wide.
    void setNotes(Range<int> notes);
    void notePassaggio(const std::string& student, std::optional<int> note);

    /// Called after every event and packet, and before every frame.
    void reconcile();
    void restore(const event::Restored& stored);

    RangeTest test;

private:
    RangeRecord recordOf(const std::string& student) const;
    void keep(const std::string& student, const RangeRecord& record);
    void showRange();

    Storage& storage_;
    Viewport& viewport_;
    std::string singer_;
    /// By student. One that could not be read is replaced only by a new range.
    std::map<std::string, Result<RangeRecord>> records_;
};

}  // namespace cantoscope::ui
