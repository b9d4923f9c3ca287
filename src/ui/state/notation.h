// Turns frequencies into notes, and notes into names, as the user's settings have it. Page's thread only.
#pragma once

#include "voice/pitch/note_name.h"

namespace cantoscope::ui {

enum class NoteNames { Letters, Solfege, German };
enum class Accidentals { Sharps, Flats };

struct Notation {
    Hertz referenceA = concertA;
    NoteNames names = NoteNames::Letters;
    Accidentals accidentals = Accidentals::Sharps;
    /// Semitones from the note that sounds to the note that is named. It changes no sound and no score.
    int transposition = 0;

    bool operator==(const Notation&) const = default;
};

namespace notation {

/// `Settings` changes it, so keep no name or note that was worked out under it.
inline Notation current;

inline Hertz referenceA() { return current.referenceA; }
/// The sounding note, 69 being `referenceA`. The plot, exercises and ranges all count in these.
inline Semitones noteOf(Hertz frequency) { return toSemitones(frequency * (concertA / referenceA())); }
inline Hertz hertzOf(Semitones note) { return toHertz(note) * (referenceA() / concertA); }
inline NearestNote nearest(Hertz frequency) { return nearestNote(frequency * (concertA / referenceA())); }

// These take a sounding note, and answer for the note that it is named as.
/// 0 for C, up to 11 for B.
int pitchClassOf(int midi);
bool isBlackKey(int midi);
/// Without the octave, as for a key: "F#", "Sol", "Fis".
std::string pitchClassNameOf(int midi);
/// From "A4" to "Sol#4" in length, so measure it.
std::string nameOf(int midi);

inline std::string nameOfNearest(Hertz frequency) { return nameOf(nearest(frequency).midi); }

}  // namespace notation

}  // namespace cantoscope::ui
