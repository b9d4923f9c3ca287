#pragma once

#include "ui/state/storage.h"
#include "ui/state/viewport.h"

namespace cantoscope::ui {

class SingerRange {
public:
    SingerRange(Session&, Storage&, Viewport&, const CommandSink&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    /// MIDI numbers. Empty until the range test has been taken.
    std::optional<Range<int>> notes() const { return std::nullopt; }
};

}  // namespace cantoscope::ui
