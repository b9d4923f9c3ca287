// Turns the take on screen, or its selection, into an assignment.
#pragma once

#include "practice/from_take.h"
#include "ui/state/comparison/assignments.h"

namespace cantoscope::ui {

class AssignmentMaker {
public:
    AssignmentMaker(const CommandSink& send, Session& session, Assignments& assignments,
                    const event::TakeDetails& details)
        : send_(send), session_(session), assignments_(assignments), details_(details) {}

    /// Finds the notes, and asks the teacher for the words.
    void start();

    /// Offers to send the assignment once its take is on screen.
    void reconcile();
    void on(const event::AssignmentWritten& written);

private:
    const CommandSink& send_;
    Session& session_;
    Assignments& assignments_;
    const event::TakeDetails& details_;
    /// While the teacher writes: the notes, and the take and the part of it that they are from.
    std::optional<practice::TakeExercise> draft_;
    int takeNumber_ = 0;
    TimeRange part_;
    /// The annotation of the take that is being made.
    std::string awaited_;
};

}  // namespace cantoscope::ui
