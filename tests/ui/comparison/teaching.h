// The interface with a take that has real notes, and what it asks of the page for assignments and comparisons.
#pragma once

#include "ui/screen.h"
#include "ui/state/comparison/assignment_text.h"
#include "voice/notes/find_notes.h"

namespace cantoscope::ui {

/// A rest of `lead`, a second on `root` in chest voice, a second a fifth higher in head voice, and a second's rest.
inline Analysis risingFifth(Seconds lead, Semitones root) {
    Analysis analysis{.duration = lead + 3};
    analysis.frames.resize(frameAt(lead));
    appendNote(analysis.frames, toHertz(root), -0.9F, 1);
    appendNote(analysis.frames, toHertz(root + 7), 0.9F, 1);
    analysis.frames.resize(frameAt(analysis.duration));
    for (Frame& frame : analysis.frames) frame.periodicity = frame.voiced() ? 1 : 0;
    analysis.notes = findNotes(analysis.frames, false);
    return analysis;
}

inline practice::Exercise fifthExercise(std::string title = "Fifth") {
    return {.title = std::move(title), .instructions = "Дыши", .notes = {{0, 1, 60}, {1, 2, 67}}};
}

inline std::string assignmentRecord(int number, const practice::Exercise& exercise) {
    const auto text = formatAssignment({number, exercise});
    return text ? *text : text.failure().reason;
}

class Teaching : public Screen {
protected:
    void tell(const ComparisonEvent& event) { handle(event); }
    void loadFifth(Seconds lead = 1, Semitones root = 60) { load(packAnalysis(risingFifth(lead, root))); }
    void showAnnotation(const std::string& name, const std::string& text) {
        handle(event::TakeDetails{.title = "Lesson", .annotations = {{name, text}}});
    }

    template <typename Kind>
    std::vector<Kind> asked() const {
        std::vector<Kind> found;
        for (const ComparisonCommand& command : sent<ComparisonCommand>()) {
            if (const auto* one = std::get_if<Kind>(&command)) found.push_back(*one);
        }
        return found;
    }
    template <typename Kind>
    Kind lastAsked() const {
        const std::vector<Kind> all = asked<Kind>();
        EXPECT_FALSE(all.empty());
        return all.empty() ? Kind{} : all.back();
    }
    ptrdiff_t pausesSent() const {
        const auto plain = sent<command::Plain>();
        return std::count(plain.begin(), plain.end(), command::Plain::Pause);
    }
};

}  // namespace cantoscope::ui
