// libFuzzer's entry point for the exercise parser; see tests/fuzz/run.
#include <cstdio>
#include <cstdlib>

#include "practice/exercise_bytes.h"
#include "practice/exercise_text.h"
#include "practice/feedback.h"
#include "voice/pitch/note_name.h"

using namespace cantoscope;
using namespace cantoscope::practice;

namespace {

/// A longer exercise is not scored, which would take most of the fuzzer's time.
constexpr Seconds longestScored = 3;

void require(bool holds, const char* flaw) {
    if (holds) return;
    std::fprintf(stderr, "Flaw: %s\n", flaw);
    std::abort();
}

void check(const Result<Exercise>& exercise) {
    if (!exercise) return;
    const auto text = storedText(*exercise);
    require(static_cast<bool>(text), "an exercise that was read cannot be written");
    const auto again = parseExercise(*text);
    require(again && *again == *exercise, "an exercise changes when it is written and read");
    const auto link = linkText(*exercise);
    require(!link || link->size() <= longestLinkText, "a link is too long");
    if (exercise->duration() > longestScored) return;
    const Frame sung{.f0 = 220, .periodicity = 1, .level = -20, .registerScore = -1, .vowel = Vowel::A};
    const Analysis held{.duration = 2, .frames = std::vector(200, sung)};
    require(!feedbackOn(*exercise, scoreAttempt(*exercise, held, {}), noteName).empty(), "an attempt gets no words");
}

}  // namespace

/// A changed text hardly ever passes its checksum, so each input is also read as what a text holds.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {  // NOLINT(readability-identifier-naming)
    check(parseExercise(archive::textOf({data, size})));
    check(exerciseFromBytes({data, size}));
    return 0;
}
