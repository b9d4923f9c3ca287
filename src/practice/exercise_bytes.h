// An exercise as bytes: what its text holds, before compression. See docs/scoring.md.
#pragma once

#include "dsp/result.h"
#include "practice/exercise.h"
#include "take/archive/bytes.h"

namespace cantoscope::practice {

/// Checks nothing: an exercise that breaks a contract gives bytes that `exerciseFromBytes` refuses.
archive::Bytes exerciseBytes(const Exercise& exercise);

Result<Exercise> exerciseFromBytes(archive::ByteSpan bytes);

}  // namespace cantoscope::practice
