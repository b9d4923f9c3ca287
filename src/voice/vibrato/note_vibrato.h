// The vibrato of one note.
#pragma once

#include "voice/notes/frame_range.h"
#include "voice/notes/note.h"
#include "voice/vibrato/oscillation.h"

namespace cantoscope {

/// `oscillations` are the phrase's, and `frames` is where `note` lies in that phrase. Of several stretches of vibrato
/// with straight tone between them, gives the longest.
std::optional<Vibrato> measureVibrato(std::span<const Oscillation> oscillations, FrameRange frames, const Note& note,
                                      bool accompanied);

}  // namespace cantoscope
