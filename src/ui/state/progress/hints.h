#pragma once

#include "ui/state/session.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

class Hints {
public:
    Hints(Session&, Storage&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
};

}  // namespace cantoscope::ui
