// The words on the targets: above each its name and goals, and below it its score.
#include "ui/state/wording.h"
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {
namespace {

constexpr float targetTagHeight = 18;

/// The part of a target that is in view; of a glide, the room that its middle needs.
Rect anchorOfTarget(const TargetPlaces& places, const practice::TargetNote& note) {
    const float left = std::max(places.xOf(note.start), places.scale.rect.x);
    const float right = std::min(places.xOf(note.end), places.scale.rect.right());
    const Semitones middle = note.pitchAt(places.scale.timeAt((left + right) / 2) - places.room.offset());
    const float height = places.thicknessAt(middle) + (note.endPitch ? 28 : 8);
    return {left, places.yOf(middle) - height / 2, right - left, height};
}

Rect tagBeside(Rect anchor, float width, bool above) {
    return {anchor.centre().x - width / 2, above ? anchor.y - targetTagHeight : anchor.bottom(), width,
            targetTagHeight};
}

void drawGoalTag(Painter& paint, Rect anchor, const practice::TargetNote& note) {
    const std::string name = note.endPitch ? "slide" : targetName(note);
    const std::string goal = goalText(note);
    // Where there is no room for both, the axis still names the note.
    const std::string both = goal.empty() ? name : name + " " + goal;
    for (const std::string& words : {both, goal, goal.substr(0, goal.find(','))}) {
        const Rect tag = tagBeside(anchor, paint.textWidth(words, Font::CaptionBold) + 6, true);
        if (words.empty() || tag.width > anchor.width + (goal.empty() ? 4 : 14)) continue;
        paint.fill(tag, theme::tag(), 5);
        return paint.text(tag, words, Font::CaptionBold, colourOfTarget(note), Align::Centre);
    }
}

void drawScoreTag(Painter& paint, Rect anchor, const practice::TargetNote& note, const practice::NoteScore& score) {
    const Grade grade = gradeOf(score.overall);
    const std::string number = markText(score.overall);
    const bool withCents = score.pitch.score && !score.wrongNote && !note.endPitch && isJudged(score.cents);
    const std::string whole = withCents ? number + " · " + signedText(score.cents) + "¢" : number;
    for (const std::string& words : {whole, number, std::string()}) {
        const float wordsWidth = words.empty() ? 0 : paint.textWidth(words, Font::Caption) + 4;
        Rect tag = tagBeside(anchor, gradeSignSize + 6 + wordsWidth, false);
        if (tag.width > anchor.width + (words.empty() ? 6 : 0)) continue;
        paint.fill(tag, theme::tag(), 5);
        drawGradeSign(paint, tag.cutLeft(gradeSignSize + 6).centre(), grade);
        return paint.text(tag, words, Font::Caption, colourOf(grade));
    }
}

std::string spokenTargets(const practice::Exercise& exercise) {
    constexpr size_t most = 60;
    std::string text;
    for (size_t i = 0; i < std::min(exercise.notes.size(), most); ++i) {
        const std::string goal = goalText(exercise.notes[i]);
        text += (i > 0 ? "; " : "") + targetName(exercise.notes[i]) + (goal.empty() ? "" : " " + goal);
    }
    return exercise.notes.size() > most ? text + "; and " + std::to_string(exercise.notes.size() - most) + " more"
                                        : text;
}

}  // namespace

void drawTargetLabels(Scene& scene, const PlotScale& scale) {
    const Room& room = scene.room;
    const TargetPlaces places{room, scale};
    const Range<size_t> shown = places.inView();
    scene.widgets.describe({scale.rect.x, scale.rect.y, 1, 1}, Role::Status, "Targets", spokenTargets(room.targets()));
    for (size_t i = shown.low; i < shown.high; ++i) {
        const practice::TargetNote& note = room.targets().notes[i];
        const Rect anchor = anchorOfTarget(places, note);
        drawGoalTag(scene.paint, anchor, note);
        const practice::NoteScore* score = room.outcome() != nullptr ? room.outcome()->ofTarget(i) : nullptr;
        if (score != nullptr) drawScoreTag(scene.paint, anchor, note, *score);
    }
    if (!room.targets().contour.pitches.empty() && scale.rect.height >= 160) {
        const std::string_view words = "teacher's line";
        Rect key = scale.rect.inset(6, 6).cutBottom(targetTagHeight);
        key = key.cutRight(scene.paint.textWidth(words, Font::Caption) + 32);
        scene.paint.fill(key, theme::tag(), 5);
        scene.paint.fill(key.cutLeft(26).centred(14, 2), theme::otherTake);
        scene.paint.text(key, words, Font::Caption, theme::otherTake);
    }
    if (scene.session.recording()) drawPrompts(scene, scale);
}

}  // namespace cantoscope::ui
