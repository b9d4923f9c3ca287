#pragma once

#include "ui/state/room/room.h"

namespace cantoscope::ui {

class Comparison {
public:
    Comparison(const CommandSink&, Session&, Storage&, Room&, const event::TakeDetails&) {}

    /// Called after every event and packet, and before every frame.
    void reconcile() {}
    void restore(const event::Restored&) {}
    void on(const ComparisonEvent&) {}
    void onPacket(std::span<const uint8_t>) {}
};

}  // namespace cantoscope::ui
