// What was sung in the take on screen, as opposed to played by the app.
#pragma once

#include "ui/state/sound/sound.h"

namespace cantoscope::ui {

/// Without epochs, which are most of a long take's analysis.
inline Analysis sungAnalysis(const Session& session, const Sound& sound) {
    const Analysis& whole = session.take().analysis;
    return withoutOwnSound(
        {.duration = whole.duration, .accompanied = whole.accompanied, .frames = whole.frames, .notes = whole.notes},
        sound.ownSound());
}

}  // namespace cantoscope::ui
