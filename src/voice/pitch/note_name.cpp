#include "voice/pitch/note_name.h"

#include <array>

namespace cantoscope {

NearestNote nearestNote(Hertz frequency) noexcept {
    const Semitones note = toSemitones(frequency);
    const float nearest = std::round(note);
    return {static_cast<int>(nearest), 100 * (note - nearest)};
}

std::string noteName(int midi) {
    static constexpr std::array names{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    const int pitchClass = (midi % 12 + 12) % 12;
    return names[pitchClass] + std::to_string((midi - pitchClass) / 12 - 1);
}

}  // namespace cantoscope
