// Says in plain words how an attempt went.
#pragma once

#include <functional>

#include "practice/score.h"

namespace cantoscope::practice {

/// Names a sounding note, 60 being middle C.
using NoteNamer = std::function<std::string(int)>;

/// One or two sentences, in ASCII but for the names. `score` must be of `exercise`.
std::string feedbackOn(const Exercise& exercise, const Score& score, const NoteNamer& nameOf);

}  // namespace cantoscope::practice
