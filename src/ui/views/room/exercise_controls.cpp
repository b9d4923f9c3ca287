// The controls for an exercise's key, tempo and options. The bar and the panel show those they have room for, and the
// options dialog all.
#include "ui/views/comparison/comparison_views.h"
#include "ui/views/room/room_parts.h"
#include "ui/widgets/stepper.h"

namespace cantoscope::ui {

void drawOffers(Scene& scene, Rect rect, const std::vector<Sheet::Offer>& offers) {
    const float width = (rect.width + 8) / static_cast<float>(offers.size()) - 8;
    for (auto [button, action] : offers) {
        const float labelWidth = scene.paint.textWidth(button.label.empty() ? button.name : button.label, Font::Label);
        if (labelWidth + iconSize + 16 > width) button.icon = Icon::None;
        scene.widgets.button(rect.cutLeft(width, 8), button, action);
    }
}

void drawKeyStepper(Scene& scene, Rect rect) {
    Room& room = scene.room;
    drawStepper(scene.paint, scene.widgets, rect,
                {"Key", notation::nameOf(room.plan().key()), room.shift(), room.shiftLimits(), 1, "lower", "higher"},
                [&room](int shift) { room.setShift(shift); });
}

void drawTempoStepper(Scene& scene, Rect rect) {
    Room& room = scene.room;
    const Plan& plan = room.plan();
    // An assignment need not keep to a beat.
    const std::string words =
        plan.kind ? std::to_string(room.targets().tempo) + " bpm" : std::to_string(plan.pace) + "% speed";
    drawStepper(scene.paint, scene.widgets, rect,
                {"Tempo", words, plan.pace, Plan::paces, Plan::paceStep, "slower", "faster"},
                [&room](int pace) { room.setPace(pace); });
}

std::vector<Sheet::Offer> octaveOffers(Scene& scene) {
    Room& room = scene.room;
    const auto offer = [&room](const char* name, Icon icon, int shift) {
        return Sheet::Offer{{.name = name, .icon = icon, .disabled = !room.shiftLimits().contains(shift)},
                            [&room, shift] { room.setShift(shift); }};
    };
    return {offer("Octave down", Icon::Down, room.shift() - 12), offer("Octave up", Icon::Up, room.shift() + 12)};
}

std::vector<Sheet::Offer> optionToggles(Scene& scene) {
    Room& room = scene.room;
    const auto toggle = [&room](const char* name, bool RoomOptions::*option) {
        const bool on = room.options().*option;
        return Sheet::Offer{{.name = name, .icon = on ? Icon::Check : Icon::None, .checked = on}, [&room, option] {
                                RoomOptions options = room.options();
                                options.*option = !(options.*option);
                                room.setOptions(options);
                            }};
    };
    return {toggle("Hear it all first", &RoomOptions::hearAll), toggle("Go on by itself", &RoomOptions::goOn)};
}

std::vector<Sheet::Offer> exerciseOffers(Scene& scene) {
    if (!scene.room.plan().kind) return assignmentOffers(scene);
    return {{{"Send to a student", Icon::Link}, [&scene] { sendExercise(scene, scene.room.targets()); }}};
}

void fillExerciseOptions(Scene& scene, Sheet& sheet) {
    // A take that is dropped on the page ends the exercise under the dialog.
    if (!scene.room.active()) return sheet.paragraph("No exercise is open.");
    const auto offerRow = [&](const std::vector<Sheet::Offer>& offers) {
        if (!offers.empty())
            sheet.row(theme::touchTarget, [&scene, offers](Rect rect) { drawOffers(scene, rect, offers); });
    };
    sheet.row(
        theme::touchTarget, [&scene](Rect rect) { drawKeyStepper(scene, drawRowLabel(scene.paint, rect, "Key")); }, 4);
    sheet.row(theme::touchTarget,
              [&scene](Rect rect) { drawTempoStepper(scene, drawRowLabel(scene.paint, rect, "Tempo")); });
    offerRow(octaveOffers(scene));
    offerRow(optionToggles(scene));
    sheet.paragraph(
        "Before the count-in you hear the first note, or all of them. Going on by itself takes you up to your highest "
        "key and down to your lowest, until you stop.");
    std::vector<Sheet::Offer> offers = exerciseOffers(scene);
    for (Sheet::Offer& offer : offers) {
        offer.action = [&scene, run = offer.action] {
            scene.closeDialog();
            run();
        };
    }
    offerRow(offers);
}

}  // namespace cantoscope::ui
