// Turns frequencies into notes, and notes into names, as the user's settings have it. Page's thread only.
#pragma once

#include "voice/pitch/note_name.h"

namespace cantoscope::ui {

namespace notation {

inline Hertz referenceA() { return concertA; }
/// The sounding note, 69 being `referenceA`. The plot, exercises and ranges all count in these.
inline Semitones noteOf(Hertz frequency) { return toSemitones(frequency); }
inline Hertz hertzOf(Semitones note) { return toHertz(note); }
inline NearestNote nearest(Hertz frequency) { return nearestNote(frequency); }
/// Of a sounding note, in the chosen names and transposition.
inline std::string nameOf(int midi) { return noteName(midi); }

}  // namespace notation

}  // namespace cantoscope::ui
