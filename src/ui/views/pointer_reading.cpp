// What the plot says about the moment under the pointer, and about the note that it belongs to.
#include "ui/state/mode_wording.h"
#include "ui/state/note_readings.h"
#include "ui/state/wording.h"
#include "ui/views/note_names.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

struct ReadingLine {
    std::string words;
    Colour colour;
};

std::vector<ReadingLine> linesOfNote(const Session& session, const Note* note) {
    if (note == nullptr) return {};
    std::vector<ReadingLine> lines{{"Whole note: " + wholeNoteText(*note, !session.timbreUnreliable()), theme::text}};
    const VibratoReading vibrato = vibratoOf(note);
    if (!vibrato.present) return lines;
    lines.push_back({"Vibrato " + vibrato.figures, theme::vibrato});
    lines.push_back({vibrato.detail, theme::quietText});
    return lines;
}

}  // namespace

void drawPointerReading(Scene& scene, const PlotScale& scale, Rect area) {
    Painter& paint = scene.paint;
    const Session& session = scene.session;
    const auto pointer = scene.picker.band() ? std::nullopt : scene.gestures.pointedAt();
    const int64_t index = pointer ? frameAt(scale.timeAt(pointer->x)) : -1;
    const Frames here = framesFrom(session.frames(), index, 1);
    const auto describe = [&](const std::string& text) {
        scene.widgets.describe({area.x, area.y, 1, 1}, Role::Status, "Pointer reading", text);
    };
    if (!pointer || here.empty()) return describe("");

    const Frame& frame = here[0];
    const bool unreliable = session.timbreUnreliable() ||
                            (session.withheld() == Withheld::No && frame.inputProblem == InputProblem::Accompaniment);
    const float score =
        isJudged(frame.registerScore) && !unreliable ? steadyRegister(session.frames(), index) : notJudged;
    const std::string note = frame.voiced() ? noteText(frame.f0) : "no note";
    const std::string hertz = frame.voiced() ? hertzText(frame.f0) : "";
    const std::string registerName = session.ownPitch(index) > 0          ? std::string(ownSoundText)
                                     : unreliable                         ? "register unreliable"
                                     : session.withheld() != Withheld::No ? "register not judged"
                                                                          : std::string(nameOf(readRegister(score)));
    const std::string time = clockText(frameTime(index), 2);
    std::vector<ReadingLine> lines = linesOfNote(session, noteAt(session.notes(), frameTime(index)));
    if (pitchAxis == PitchAxis::Linear && scale.rect.contains(*pointer)) {
        const Hertz level = notation::hertzOf(scale.noteAt(pointer->y));
        lines.push_back(
            {"Pointer at " + decimalText(level, 0) + " Hz, near " + notation::nameOfNearest(level), theme::quietText});
    }
    std::string spoken = note + (frame.voiced() ? ", " + hertz : "") + ", " + registerName + ", at " + time;
    float width = std::max(204.0F, noteNameWidth(paint, Font::Label) + 166);
    for (const ReadingLine& line : lines) {
        spoken += ". " + line.words;
        width = std::max(width, paint.textWidth(line.words, Font::Caption) + 22);
    }
    describe(spoken);

    paint.fill({pointer->x - 0.5F, area.y, 1, area.height}, faded(theme::text, 0.35F));
    if (frame.voiced()) {
        const Point onContour{pointer->x, scale.yOf(notation::noteOf(frame.f0))};
        if (scale.rect.contains(onContour)) paint.disc(onContour, 4.5F, theme::text);
    }
    const float height = 56 + (lines.empty() ? 0 : 9 + 17 * static_cast<float>(lines.size()));
    Rect box{pointer->x + 16, std::max(pointer->y - height - 20, area.y + 4), width, height};
    if (box.right() > area.right()) box.x = std::max(area.x, pointer->x - 16 - box.width);
    scene.widgets.cover(box);
    paint.fill(box, faded(theme::raised, 0.96F), 8);
    paint.outline(box, theme::outline, 8);
    Rect inside = box.inset(10, 8);
    const Rect upper = inside.cutTop(20);
    const Rect lower = inside.cutTop(20, 4);
    paint.text(upper, note, Font::Label, theme::text);
    paint.text(upper, hertz, Font::Caption, theme::quietText, Align::Right);
    paint.text(lower, registerName, Font::Label, theme::ofRegister(score));
    paint.text(lower, time, Font::Caption, theme::quietText, Align::Right);
    if (!lines.empty()) paint.fill(inside.cutTop(1, 4), theme::outline);
    for (const ReadingLine& line : lines) paint.text(inside.cutTop(17), line.words, Font::Caption, line.colour);
}

}  // namespace cantoscope::ui
