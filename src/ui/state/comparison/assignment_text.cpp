#include "ui/state/comparison/assignment_text.h"

#include <charconv>

#include "practice/exercise_text.h"

namespace cantoscope::ui {
namespace {

constexpr int assignmentVersion = 1;

/// Removes a number and the space after it. Empty if they are not there.
std::optional<int> cutAssignmentNumber(std::string_view& text) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const auto length = static_cast<size_t>(end - text.data());
    constexpr int largest = 1'000'000'000;
    if (error != std::errc() || number < 0 || number > largest || !text.substr(length).starts_with(' '))
        return std::nullopt;
    text.remove_prefix(length + 1);
    return number;
}

}  // namespace

Result<std::string> formatAssignment(const AssignmentText& assignment) {
    const auto exercise = practice::storedText(assignment.exercise);
    if (!exercise) return exercise.failure();
    return std::to_string(assignmentVersion) + ' ' + std::to_string(assignment.number) + ' ' + *exercise;
}

Result<AssignmentText> parseAssignment(std::string_view text) {
    const auto version = cutAssignmentNumber(text);
    if (version > assignmentVersion) return Failure{"it was made by a newer Cantoscope; update the app"};
    const auto number = cutAssignmentNumber(text);
    if (version != assignmentVersion || !number) return Failure{"it is damaged"};
    auto exercise = practice::parseExercise(text);
    if (!exercise) return exercise.failure();
    return AssignmentText{*number, std::move(*exercise)};
}

bool sameAssignment(const practice::Exercise& a, const practice::Exercise& b) {
    return a.title == b.title && a.instructions == b.instructions && a.notes == b.notes;
}

}  // namespace cantoscope::ui
