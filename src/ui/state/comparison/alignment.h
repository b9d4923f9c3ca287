// How a second take lies over the one on screen.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "ui/bridge/messages.h"
#include "voice/analysis.h"

namespace cantoscope::ui {

struct Alignment {
    /// Where the other take's start falls on the plot.
    Seconds offset = 0;
    /// Seconds of the plot for each of the other take. It is 1 but for one exercise at two tempos.
    double stretch = 1;
    /// How far up the other take is drawn.
    int semitones = 0;

    Seconds toShown(Seconds other) const { return offset + stretch * other; }
    Seconds toOther(Seconds shown) const { return (shown - offset) / stretch; }
    /// The same, with the two takes in each other's places.
    Alignment swapped() const { return {-offset / stretch, 1 / stretch, -semitones}; }
};

/// Empty unless both takes are of one exercise, as its model or as attempts at it.
std::optional<Alignment> alignByExercise(const event::TakeDetails& shown, const event::OtherTake& other);
/// Starts the first sung notes together, and moves a voice that lies about an octave or more away by whole octaves.
Alignment alignByFirstNote(std::span<const Note> shown, std::span<const Note> other);

/// As in "an octave down, 0.35 s later". Empty if the other take lies as it was sung.
std::string alignmentText(const Alignment& alignment);

}  // namespace cantoscope::ui
