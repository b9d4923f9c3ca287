// A teacher's tools: assignments, and a second take over the first.
#pragma once

#include "ui/state/comparison/assignment_maker.h"
#include "ui/state/comparison/overlay.h"

namespace cantoscope::ui {

struct Comparison {
    Comparison(const CommandSink& send, Session& session, Storage& storage, Sound& sound, Room& room,
               const event::TakeDetails& details)
        : player(send, session, sound),
          overlay(send, session, room, player, details),
          assignments(send, session, storage, room, player, details),
          maker(send, session, assignments, details) {}

    PartPlayer player;
    Overlay overlay;
    Assignments assignments;
    AssignmentMaker maker;

    /// Called after every event and packet, and before every frame.
    void reconcile() {
        player.reconcile();
        overlay.reconcile();
        assignments.reconcile();
        maker.reconcile();
    }
    void restore(const event::Restored& stored) { assignments.list.restore(stored); }
    void on(const ComparisonEvent& event) {
        std::visit([this](const auto& message) { route(message); }, event);
    }
    void onPacket(std::span<const uint8_t> packet) { overlay.onPacket(packet); }

private:
    void route(const event::OtherTake& other) { overlay.on(other); }
    void route(event::PartPlayback playback) { overlay.on(playback); }
    void route(const event::AssignmentWritten& written) { maker.on(written); }
    void route(const event::ExerciseLink& link) { assignments.on(link); }
    void route(const event::AssignmentBack& back) { assignments.on(back); }
    void route(const event::Models& models) { assignments.on(models); }
};

}  // namespace cantoscope::ui
