// The band of the spectrogram that the user is choosing to isolate.
#pragma once

#include "ui/state/viewport.h"

namespace cantoscope::ui {

class BandPicker {
public:
    explicit BandPicker(Session& session) : session_(session) {}

    /// Empty unless one is being chosen.
    const std::optional<NoteRange>& band() const { return band_; }
    std::optional<Range<Hertz>> hertz() const;

    /// Starts on the second harmonic of the note at the cursor if that is in view, else in the middle of the view.
    void open(NoteRange inView);
    void close() { band_.reset(); }
    /// The edges may come in either order. They stay a semitone apart, and within `shownNotes`.
    void set(Semitones edge, Semitones otherEdge);
    void isolate();
    /// True if the key was for the band: up and down move it or, with Shift, size it; Enter isolates; Esc closes.
    bool on(const event::Key& key);

private:
    Session& session_;
    std::optional<NoteRange> band_;
};

}  // namespace cantoscope::ui
