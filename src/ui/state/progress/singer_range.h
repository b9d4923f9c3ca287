#pragma once

#include "ui/state/storage.h"
#include "ui/state/viewport.h"

namespace cantoscope::ui {

class SingerRange {
public:
    SingerRange(Session&, Storage&, Viewport&, const CommandSink&) {}
    SingerRange(const CommandSink&, Session&, Storage&, Viewport&, const event::TakeDetails&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    /// MIDI numbers. Empty until the range test has been taken.
    std::optional<Range<int>> notes() const { return std::nullopt; }
    /// The MIDI number in the middle of the passaggio. Empty until the singing has shown it.
    std::optional<int> passaggio() const { return std::nullopt; }
};

}  // namespace cantoscope::ui
