#pragma once

#include "ui/state/preferences.h"
#include "ui/state/progress/singer_range.h"
#include "ui/state/sound/sound.h"

namespace cantoscope::ui {

class Room {
public:
    Room(const CommandSink&, Session&, Viewport&, Storage&, Sound&, const SingerRange&, Preferences&,
         const event::TakeDetails&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    /// Whether an exercise is on the plot.
    bool active() const { return false; }
    /// Whether the plot shows an exercise in place of the take, which is no attempt at it.
    bool previewing() const { return false; }
    void close() {}
};

}  // namespace cantoscope::ui
