#include "ui/state/notation.h"

#include <array>

namespace cantoscope::ui::notation {
namespace {

using OctaveOfNames = std::array<const char*, 12>;

/// By `NoteNames`, then by `Accidentals`. German singers call the note above A "B" even among sharps.
constexpr std::array<std::array<OctaveOfNames, 2>, 3> pitchClassNames{{
    {{{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"},
      {"C", "Db", "D", "Eb", "E", "F", "Gb", "G", "Ab", "A", "Bb", "B"}}},
    {{{"Do", "Do#", "Re", "Re#", "Mi", "Fa", "Fa#", "Sol", "Sol#", "La", "La#", "Si"},
      {"Do", "Reb", "Re", "Mib", "Mi", "Fa", "Solb", "Sol", "Lab", "La", "Sib", "Si"}}},
    {{{"C", "Cis", "D", "Dis", "E", "F", "Fis", "G", "Gis", "A", "B", "H"},
      {"C", "Des", "D", "Es", "E", "F", "Ges", "G", "As", "A", "B", "H"}}},
}};

}  // namespace

int pitchClassOf(int midi) { return ((midi + current.transposition) % 12 + 12) % 12; }

bool isBlackKey(int midi) { return (0b010101001010 >> pitchClassOf(midi) & 1) != 0; }

std::string pitchClassNameOf(int midi) {
    const auto& spellings = pitchClassNames[static_cast<size_t>(current.names)];
    return spellings[static_cast<size_t>(current.accidentals)][pitchClassOf(midi)];
}

std::string nameOf(int midi) {
    return pitchClassNameOf(midi) + std::to_string((midi + current.transposition - pitchClassOf(midi)) / 12 - 1);
}

}  // namespace cantoscope::ui::notation
