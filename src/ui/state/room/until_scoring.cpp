// Lets the room link until src/practice defines these.
#include "practice/exercise_text.h"
#include "practice/feedback.h"

namespace cantoscope::practice {
[[gnu::weak]] Result<std::string> storedText(const Exercise&) { return Failure{"not written yet"}; }
[[gnu::weak]] Result<Exercise> parseExercise(std::string_view) { return Failure{"not written yet"}; }
[[gnu::weak]] std::string_view describe(Doubt) { return {}; }
[[gnu::weak]] std::string feedbackOn(const Exercise&, const Score&, const NoteNamer&) { return {}; }
[[gnu::weak]] Score scoreAttempt(const Exercise&, const Analysis&, const AttemptSetting&) { return {}; }
}  // namespace cantoscope::practice
