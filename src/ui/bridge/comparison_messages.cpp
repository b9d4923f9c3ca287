#include "ui/bridge/json_fields.h"

namespace cantoscope::ui {
namespace {

constexpr std::array comparisonStepNames{"chooseOther", "swapTakes", "dropOther", "keepModel"};
constexpr std::array partSourceNames{"shown", "other", "model"};
constexpr std::array partStateNames{"playing", "finished", "stopped"};

struct ComparisonCommandToJson {
    Json operator()(command::ComparisonStep step) const {
        return {{"type", comparisonStepNames[static_cast<size_t>(step)]}};
    }
    Json operator()(const command::PlayPart& part) const {
        return {{"type", "playPart"},
                {"source", partSourceNames[static_cast<size_t>(part.source)]},
                {"annotation", part.annotation},
                {"start", part.start},
                {"end", part.end ? Json(*part.end) : Json()}};
    }
    Json operator()(const command::AskAssignment& ask) const {
        return {{"type", "askAssignment"}, {"found", ask.found}, {"goals", ask.goals}, {"problem", ask.problem}};
    }
    Json operator()(const command::MakeAssignment& make) const {
        return {{"type", "makeAssignment"},
                {"start", make.span.low},
                {"end", make.span.high},
                {"title", make.title},
                {"annotation", make.annotation}};
    }
    Json operator()(const command::CompareWithModel& model) const {
        return {{"type", "compareWithModel"}, {"annotation", model.annotation}};
    }
    Json operator()(const command::ShowInstructions& show) const {
        return {{"type", "showInstructions"}, {"title", show.title}, {"instructions", show.instructions}};
    }
    Json operator()(const command::SendExercise& send) const {
        return {{"type", "sendExercise"},
                {"title", send.title},
                {"exercise", send.exercise},
                {"withSound", send.withSound}};
    }
    Json operator()(const command::OfferUndo& undo) const {
        return {{"type", "offerUndo"}, {"title", undo.title}, {"record", undo.record}};
    }
    Json operator()(const command::Warn& warn) const { return {{"type", "warn"}, {"sentence", warn.sentence}}; }
};

event::OtherTake parseOtherTake(const EventFields& in) {
    event::OtherTake other{in.text("title"), {}, in.precise("annotationShift"), in.flag("swapped")};
    for (const auto& [name, text] : in.object["annotations"].items()) {
        if (text.is_string()) other.annotations.emplace(name, text.get<std::string>());
    }
    return other;
}

event::Models parseModels(const EventFields& in) {
    event::Models models;
    for (const Json& text : in.object["annotations"]) {
        if (text.is_string()) models.annotations.push_back(text.get<std::string>());
    }
    return models;
}

}  // namespace

std::optional<ComparisonEvent> parseComparisonEvent(const std::string& type, const EventFields& in) {
    if (type == "otherTake") return parseOtherTake(in);
    if (type == "partPlayback") {
        return event::PartPlayback{
            in.precise("position"),
            enumNamed<PartState>(partStateNames, in.object["state"]).value_or(PartState::Stopped)};
    }
    if (type == "assignmentWritten")
        return event::AssignmentWritten{in.text("title"), in.text("instructions"), in.flag("withGoals")};
    if (type == "assignmentBack") return event::AssignmentBack{in.text("record")};
    if (type == "exerciseLink") return event::ExerciseLink{in.text("text")};
    if (type == "models") return parseModels(in);
    return std::nullopt;
}

Json fieldsOf(const ComparisonCommand& command) { return std::visit(ComparisonCommandToJson{}, command); }

}  // namespace cantoscope::ui
