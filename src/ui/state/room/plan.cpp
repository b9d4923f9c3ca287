#include "ui/state/room/plan.h"

#include "ui/state/notation.h"

namespace cantoscope::ui {

practice::Exercise Plan::sung() const {
    practice::Exercise exercise = practice::transposed(written, shift);
    const double stretch = 100.0 / pace;
    for (practice::TargetNote& note : exercise.notes) {
        note.start *= stretch;
        note.end *= stretch;
    }
    exercise.contour.step *= stretch;
    exercise.tempo = static_cast<int>(std::lround(written.tempo / stretch));
    return exercise;
}

int Plan::key() const { return static_cast<int>(std::lround(written.notes.front().pitch)) + shift; }

Range<int> Plan::shiftsWithin(practice::NoteRange range) const {
    const practice::NoteRange own = practice::rangeOf(written);
    return {range.lowest - own.lowest, range.highest - own.highest};
}

std::string Plan::title() const {
    const std::string name = written.title.empty() ? "Assignment" : written.title;
    const bool oneNote = practice::rangeOf(written).span() == 0;
    return name + (oneNote ? " on " : (kind ? " in " : " from ")) + notation::nameOf(key());
}

}  // namespace cantoscope::ui
