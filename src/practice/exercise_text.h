// An exercise as text that is safe in a URL: "1.", then base64url. See docs/scoring.md.
#pragma once

#include <string_view>

#include "dsp/result.h"
#include "practice/exercise.h"

namespace cantoscope::practice {

/// A link is the site's address, this, and `linkText`.
inline constexpr std::string_view exerciseFragment = "#exercise=";
/// Keeps a link under 2,000 characters, with 200 for the site's address.
inline constexpr size_t longestLinkText = 1999 - 200 - exerciseFragment.size();

inline constexpr size_t mostTargets = 4000;
inline constexpr Seconds longestExercise = 1200;
/// In bytes of UTF-8.
inline constexpr size_t longestTitle = 800;
inline constexpr size_t longestInstructions = 16000;

/// Of any length, for storing with a take. Keeps times to 10 ms, targets to a cent and the contour to 5 cents.
/// Fails, naming the cause, for an exercise that `parseExercise` would refuse.
Result<std::string> storedText(const Exercise& exercise);

/// At most `longestLinkText` characters. Thins the contour, or leaves it out, to get there; fails if that is not
/// enough.
Result<std::string> linkText(const Exercise& exercise);

/// Reads either form, from any source. The exercise has at least one note, and keeps the contracts of its fields.
Result<Exercise> parseExercise(std::string_view text);

}  // namespace cantoscope::practice
