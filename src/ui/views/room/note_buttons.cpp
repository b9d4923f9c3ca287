// A button for each note of an attempt, which shows its score and selects it for replay.
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {
namespace {

constexpr float noteButtonGap = 4;

size_t noteButtonsAlong(float length) {
    return static_cast<size_t>(std::max((length + noteButtonGap) / (theme::touchTarget + noteButtonGap), 1.0F));
}

/// Where the note was sung, or else where it should have been.
TimeRange replayOf(const Room& room, size_t index) {
    const practice::NoteScore* score = room.outcome()->ofTarget(index);
    if (score != nullptr && score->sung.size() > 0) return score->sung;
    const practice::TargetNote& note = room.targets().notes[index];
    return {room.offset() + note.start, room.offset() + note.end};
}

void drawNoteButton(Scene& scene, Rect rect, size_t index, const practice::NoteScore* score, bool chosen) {
    const practice::TargetNote& note = scene.room.targets().notes[index];
    const std::string id = "Note " + std::to_string(index + 1);
    Session& session = scene.session;
    scene.widgets.button(rect,
                         {.name = id + ", " + targetName(note) + ": " + spokenScore(note, score),
                          .disabled = score == nullptr,
                          .checked = chosen,
                          .id = id,
                          .label = " "},
                         [&session, chosen, replay = replayOf(scene.room, index), start = scene.room.span().low] {
                             if (!chosen) return session.select(replay.low, replay.high);
                             session.clearSelection();
                             session.seek(start);
                         });
    if (chosen) scene.paint.outline(rect, theme::accent, 10);
    rect = rect.inset(1, 5);
    const std::string name = !note.endPitch ? targetName(note) : (*note.endPitch > note.pitch ? "up" : "down");
    scene.paint.text(rect.cutTop(17), name, Font::CaptionBold, score != nullptr ? theme::text : theme::disabled,
                     Align::Centre);
    if (score != nullptr) drawMark(scene.paint, rect, score->overall, Font::Caption);
}

}  // namespace

std::optional<size_t> chosenTarget(const Scene& scene) {
    const Session& session = scene.session;
    const Room& room = scene.room;
    const auto& selection = session.selection();
    const Seconds time = selection && !session.playing() ? selection->middle() : session.position();
    if (room.outcome() == nullptr || time <= 0) return std::nullopt;
    for (size_t i = 0; i < room.outcome()->score.notes.size(); ++i) {
        if (replayOf(room, room.outcome()->first + i).contains(time)) return room.outcome()->first + i;
    }
    return std::nullopt;
}

float noteButtonsHeight(const Scene& scene, float width) {
    const size_t rows = (scene.room.targets().notes.size() - 1) / noteButtonsAlong(width) + 1;
    return static_cast<float>(rows) * (theme::touchTarget + noteButtonGap) - noteButtonGap;
}

void drawNoteButtons(Scene& scene, Rect rect, const Outcome& outcome) {
    Room& room = scene.room;
    const size_t count = room.targets().notes.size();
    const size_t columns = noteButtonsAlong(rect.width);
    const size_t cells = std::max<size_t>(columns * noteButtonsAlong(rect.height), 3);
    const auto cell = [&](size_t index) {
        const float pitch = (rect.width + noteButtonGap) / static_cast<float>(columns);
        const size_t row = index / columns;
        return Rect{rect.x + pitch * static_cast<float>(index % columns),
                    rect.y + (theme::touchTarget + noteButtonGap) * static_cast<float>(row), pitch - noteButtonGap,
                    theme::touchTarget};
    };
    // The first and the last cell turn the pages.
    const bool paged = count > cells;
    const size_t perPage = paged ? cells - 2 : cells;
    const size_t first = room.firstNote = std::min(room.firstNote, count - 1) / perPage * perPage;
    if (paged) {
        scene.widgets.button(cell(0), {"Earlier notes", Icon::Left, Look::Quiet, true, first == 0},
                             [&room, first, perPage] { room.firstNote = first - perPage; });
    }
    const auto chosen = chosenTarget(scene);
    for (size_t i = first; i < std::min(count, first + perPage); ++i)
        drawNoteButton(scene, cell(i - first + (paged ? 1 : 0)), i, outcome.ofTarget(i), chosen == i);
    if (paged) {
        scene.widgets.button(cell(cells - 1), {"Later notes", Icon::Right, Look::Quiet, true, first + perPage >= count},
                             [&room, first, perPage] { room.firstNote = first + perPage; });
    }
}

}  // namespace cantoscope::ui
