#include "ui/state/comparison/assignment_maker.h"

#include "ui/state/notation.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

/// Kept round the notes in the teacher's sound, for the breath and the release.
constexpr Seconds modelMargin = 0.5;

std::string noteCountText(size_t count) { return std::to_string(count) + (count == 1 ? " note" : " notes"); }

std::string foundNotesText(const practice::TakeExercise& draft, bool inSelection) {
    constexpr size_t mostNamed = 12;
    const auto& notes = draft.exercise.notes;
    std::string words = "Found " + noteCountText(notes.size()) + " in " +
                        (inSelection ? "your selection" : "the whole take") + ", from " + clockText(draft.start, 1) +
                        " to " + clockText(draft.start + draft.exercise.duration(), 1) + ":";
    const auto nameOf = [](Semitones note) { return notation::nameOf(static_cast<int>(std::lround(note))); };
    for (size_t i = 0; i < std::min(notes.size(), mostNamed); ++i) {
        words += (i == 0 ? " " : ", ") + nameOf(notes[i].pitch);
        if (const auto& end = notes[i].endPitch) words += " sliding to " + nameOf(*end);
    }
    return words + (notes.size() > mostNamed ? " and more." : ".");
}

/// As in "head voice on 2 notes, vibrato on 1 note". Empty if only the pitch is asked for.
std::string foundGoalsText(const practice::Exercise& exercise) {
    std::string words;
    const auto add = [&](const char* name, auto field, auto goal) {
        const auto count = std::count_if(exercise.notes.begin(), exercise.notes.end(),
                                         [&](const practice::TargetNote& note) { return note.*field == goal; });
        if (count > 0) words += std::string(words.empty() ? "" : ", ") + name + " on " + noteCountText(count);
    };
    add("chest voice", &practice::TargetNote::registerGoal, practice::RegisterGoal::Chest);
    add("head voice", &practice::TargetNote::registerGoal, practice::RegisterGoal::Head);
    add("a straight tone", &practice::TargetNote::vibratoGoal, practice::VibratoGoal::Straight);
    add("vibrato", &practice::TargetNote::vibratoGoal, practice::VibratoGoal::Vibrato);
    return words;
}

}  // namespace

void AssignmentMaker::start() {
    if (!session_.canIsolate()) return;
    session_.pause();
    takeNumber_ = session_.takeNumber();
    part_ = session_.selection().value_or(TimeRange{0, session_.duration()});
    auto found = practice::exerciseFromTake(session_.take().analysis, part_, notation::referenceA());
    draft_.reset();
    command::AskAssignment ask;
    if (found) {
        ask.found = foundNotesText(draft_.emplace(std::move(*found)), session_.selection().has_value());
        ask.goals = foundGoalsText(draft_->exercise);
    } else {
        ask.problem = "No assignment can be made, because " + found.failure().reason +
                      ". Select a sung phrase on the plot, then try again.";
    }
    send_(ComparisonCommand{ask});
}

void AssignmentMaker::on(const event::AssignmentWritten& written) {
    auto draft = std::exchange(draft_, std::nullopt);
    if (!draft || takeNumber_ != session_.takeNumber()) return;
    draft->exercise.title = written.title;
    draft->exercise.instructions = written.instructions;
    if (!written.withGoals) {
        for (practice::TargetNote& note : draft->exercise.notes)
            note = {note.start, note.end, note.pitch, note.endPitch};
    }
    const auto start = static_cast<int>(std::lround(100 * (draft->start + details_.annotationShift)));
    const auto text = formatAssignment({start, draft->exercise});
    if (!text) {
        return send_(ComparisonCommand{
            command::Warn{"The assignment could not be made, because " + text.failure().reason + "."}});
    }
    awaited_ = *text;
    const TimeRange span{std::max(part_.low, draft->start - modelMargin),
                         std::min(part_.high, draft->start + draft->exercise.duration() + modelMargin)};
    send_(ComparisonCommand{command::MakeAssignment{span, written.title, awaited_}});
}

void AssignmentMaker::reconcile() {
    const practice::Exercise* made = assignments_.onScreen();
    if (awaited_.empty() || made == nullptr || details_.annotations.at(assignmentAnnotation) != awaited_) return;
    awaited_.clear();
    assignments_.send(*made);
}

}  // namespace cantoscope::ui
