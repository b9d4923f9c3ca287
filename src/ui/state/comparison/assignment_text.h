// The stored form of an assignment: "1 NUMBER EXERCISE" (docs/take-files.md).
#pragma once

#include <string_view>

#include "dsp/result.h"
#include "practice/exercise.h"

namespace cantoscope::ui {

/// The annotation of a take that is a teacher's model.
inline constexpr const char* assignmentAnnotation = "assignment";

struct AssignmentText {
    /// With a take, the hundredths of a second before the exercise starts. In the student's list, its place.
    int number = 0;
    practice::Exercise exercise;
};

Result<std::string> formatAssignment(const AssignmentText& assignment);
/// Safe on any text.
Result<AssignmentText> parseAssignment(std::string_view text);

/// Whatever their contours, which a link may have thinned.
bool sameAssignment(const practice::Exercise& a, const practice::Exercise& b);

}  // namespace cantoscope::ui
