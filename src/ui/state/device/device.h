#pragma once

#include "ui/state/session.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class Device {
public:
    Device(const CommandSink&, Session&, Storage&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    void on(const DeviceEvent&) {}
    bool reducedMotion() const { return false; }
};

}  // namespace cantoscope::ui
