// The C++ side of web/src/comparison/messages.ts: assignments and the second take.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "ui/geometry.h"

namespace cantoscope::ui {

enum class PartSource { Shown, Other, Model };
enum class PartState { Playing, Finished, Stopped };

namespace event {
struct OtherTake {
    std::string title;
    std::map<std::string, std::string> annotations;
    Seconds annotationShift = 0;
    bool swapped = false;
};
struct PartPlayback {
    Seconds position;
    PartState state;
};
struct AssignmentWritten {
    std::string title;
    std::string instructions;
    bool withGoals = false;
};
struct AssignmentBack {
    std::string record;
};
struct ExerciseLink {
    std::string text;
};
struct Models {
    std::vector<std::string> annotations;
};
}  // namespace event
using ComparisonEvent = std::variant<event::OtherTake, event::PartPlayback, event::AssignmentWritten,
                                     event::AssignmentBack, event::ExerciseLink, event::Models>;

namespace command {
enum class ComparisonStep { ChooseOther, SwapTakes, DropOther, KeepModel };
struct PlayPart {
    PartSource source;
    Seconds start = 0;
    /// Empty for the end of that take.
    std::optional<Seconds> end;
    std::string annotation;
};
struct AskAssignment {
    std::string found;
    std::string goals;
    std::string problem;
};
struct MakeAssignment {
    TimeRange span;
    std::string title;
    std::string annotation;
};
struct CompareWithModel {
    std::string annotation;
};
struct ShowInstructions {
    std::string title;
    std::string instructions;
};
struct SendExercise {
    std::string title;
    std::string exercise;
    bool withSound = false;
};
struct OfferUndo {
    std::string title;
    std::string record;
};
struct Warn {
    std::string sentence;
};
}  // namespace command
using ComparisonCommand = std::variant<command::ComparisonStep, command::PlayPart, command::AskAssignment,
                                       command::MakeAssignment, command::CompareWithModel, command::ShowInstructions,
                                       command::SendExercise, command::OfferUndo, command::Warn>;

}  // namespace cantoscope::ui
