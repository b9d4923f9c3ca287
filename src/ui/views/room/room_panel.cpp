// The panel beside the plot: before an attempt what to sing, and after it the scores.
#include "ui/views/room/room_parts.h"

namespace cantoscope::ui {
namespace {

/// Cuts a paragraph from the top of `room`. False, and nothing is drawn, if it does not fit.
bool addPanelWords(Scene& scene, Rect& room, const std::string& words, Font font, Colour colour) {
    const float height = scene.paint.paragraphHeight(words, font, room.width);
    if (words.empty() || height > room.height) return false;
    scene.widgets.paragraph(room.cutTop(height, 8), words, font, colour);
    return true;
}

/// Empty if the key suits the singer, or nothing is known against it.
std::string rangeCaution(const Room& room) {
    const auto range = room.singer().range;
    if (range && !range->contains(practice::rangeOf(room.targets()))) return "Some notes lie outside your range.";
    if (!range || !room.plan().kind) return "";
    const auto keys = practice::keysFor(*room.plan().kind, room.singer());
    return keys ? "" : "This may not suit you: " + keys.failure().reason + ".";
}

void addInstructions(Scene& scene, Rect& room) {
    const std::string& own = scene.room.targets().instructions;
    const std::string words = own.empty() ? "Sing the notes as they cross the line, in the key that suits you." : own;
    // In UTF-8, what the canvas's font lacks starts with these bytes.
    const bool latin = std::none_of(words.begin(), words.end(), [](char byte) {
        return static_cast<uint8_t>(byte) >= 0xC4 || static_cast<uint8_t>(byte) < ' ';
    });
    Rect allowed = room;
    allowed.height = std::max(room.height / 2, std::min(room.height, 64.0F));
    const bool drawn = latin && (addPanelWords(scene, allowed, words, Font::Body, theme::text) ||
                                 addPanelWords(scene, allowed, words, Font::Caption, theme::text));
    if (drawn) {
        room.cutTop(allowed.y - room.y);
    } else {
        scene.widgets.userText(room.cutTop(20, 8), "Instructions", words, Font::Body, theme::text);
    }
}

void drawReadyPanel(Scene& scene, Rect rect) {
    Room& room = scene.room;
    const bool busy = !scene.session.canStartTake();
    const bool tall = rect.height >= 400;
    const float startHeight = tall ? 56 : 48;
    Rect words = rect;
    words.cutBottom(startHeight, 8);
    if (tall) scene.paint.text(words.cutTop(18, 6), "WHAT TO SING", Font::CaptionBold, theme::quietText);
    addInstructions(scene, words);
    addPanelWords(scene, words, rangeCaution(room), Font::Caption, theme::warning);
    if (tall) {
        addPanelWords(scene, words, "Listen to the note, wait for four clicks, then sing. It stops by itself.",
                      Font::Caption, theme::quietText);
    }
    rect.cutTop(words.y - rect.y + (tall ? 4 : 0));

    Rect start = rect.cutTop(startHeight, tall ? 20 : 8);
    const Rect hear = start.cutRight(start.width < 280 ? 76 : 104, 8);
    scene.widgets.button(start,
                         {.name = "Start exercise",
                          .icon = Icon::Microphone,
                          .look = Look::Accent,
                          .disabled = busy,
                          .label = start.width < 150 ? "Start" : ""},
                         [&room] { room.start(); });
    drawOffers(scene, hear,
               {{{.name = "Hear it", .icon = Icon::Wave, .disabled = busy, .checked = scene.sound.previewing()},
                 [&room] { room.toggleHearing(); }}});
    if (busy) return;
    const auto rows = room.plan().kind ? std::vector{optionToggles(scene), exerciseOffers(scene)}
                                       : std::vector{exerciseOffers(scene), octaveOffers(scene), optionToggles(scene)};
    for (const auto& offers : rows) {
        if (!offers.empty() && rect.height >= theme::touchTarget)
            drawOffers(scene, rect.cutTop(theme::touchTarget, 8), offers);
    }
}

}  // namespace

bool roomPanelShown(const Scene& scene) { return scene.room.active() && !scene.session.recording(); }

void drawRoomPanel(Scene& scene, Rect rect) {
    const Room& room = scene.room;
    scene.paint.fill(rect, theme::panel, theme::cardRadius);
    rect = rect.width >= 300 && rect.height >= 400 ? rect.inset(18, 14) : rect.inset(10, 10);
    if (room.previewing()) return drawReadyPanel(scene, rect);
    if (room.outcome() != nullptr) return drawScores(scene, rect, *room.outcome());
    scene.widgets.describe(rect, Role::Status, "Scoring", "Scoring…");
    scene.paint.text(rect, "Scoring…", Font::Heading, theme::quietText, Align::Centre);
}

}  // namespace cantoscope::ui
