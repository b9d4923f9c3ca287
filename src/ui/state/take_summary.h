// Totals over a whole take, kept up as it grows.
#pragma once

#include <array>

#include "ui/state/readings.h"
#include "voice/register/breaks.h"
#include "voice/register/reading.h"

namespace cantoscope::ui {

class TakeSummary {
public:
    /// Counts the frames that it has not seen yet. The earlier ones must not have changed.
    void extend(Frames frames);

    /// The mean of all register scores.
    float meanRegister() const;
    /// The share of the judged frames that read this way.
    float shareOf(RegisterReading reading) const;
    /// The level of the loudest passage; a click does not count.
    Decibels loudest() const { return loudest_; }
    /// The lowest and highest notes that were held.
    std::optional<NoteRange> heldRange() const;
    const std::vector<RegisterBreak>& breaks() const { return breaks_; }
    /// A fault of a good part of the take. `Silent` means that it holds no singing at all.
    InputProblem lastingProblem() const;
    /// Whether instruments were heard for more than a moment, and for a good part of the take.
    bool heardAccompaniment() const { return framesWith(InputProblem::Accompaniment) >= framesPerSecond / 2; }
    bool lastingAccompaniment() const { return 4 * framesWith(InputProblem::Accompaniment) > seen_; }

private:
    size_t framesWith(InputProblem problem) const { return problems_[static_cast<size_t>(problem)]; }
    void countHeldNote(Frames recent);
    void findBreaks(Frames frames);

    size_t seen_ = 0;
    size_t voiced_ = 0;
    size_t judged_ = 0;
    double scoreSum_ = 0;
    std::array<size_t, static_cast<size_t>(RegisterReading::Head) + 1> readings_{};
    std::array<size_t, static_cast<size_t>(InputProblem::Accompaniment) + 1> problems_{};
    Decibels loudest_ = silenceLevel;
    std::optional<Range<Hertz>> heldRange_;
    std::vector<RegisterBreak> breaks_;
    /// No break spans a rest, so only the frames since the last one are searched again.
    size_t searchFrom_ = 0;
    size_t settledBreaks_ = 0;
    size_t restFrames_ = 0;
};

}  // namespace cantoscope::ui
