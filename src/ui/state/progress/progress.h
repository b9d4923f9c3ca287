#pragma once

#include "ui/state/preferences.h"
#include "ui/state/progress/singer_range.h"
#include "ui/state/session.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class Progress {
public:
    Progress(const CommandSink&, Session&, Storage&, const Preferences&, const event::TakeDetails&) {}
    Progress(const CommandSink&, const Session&, const Preferences&, SingerRange&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    void on(const ProgressEvent&) {}
    void onPacket(std::span<const uint8_t>) {}
};

}  // namespace cantoscope::ui
