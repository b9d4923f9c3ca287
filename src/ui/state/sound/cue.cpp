#include "ui/state/sound/cue.h"

#include "ui/state/notation.h"

namespace cantoscope::ui {

std::vector<TimedSound> soundsOf(std::span<const Cue> cues) {
    std::vector<TimedSound> sounds;
    for (const Cue& cue : cues)
        sounds.push_back({cue.kind, cue.start, cue.length, notation::hertzOf(cue.from), notation::hertzOf(cue.to)});
    return sounds;
}

}  // namespace cantoscope::ui
