// "Find my range": starts the range test, and takes a range by hand.
#include "practice/exercise.h"
#include "ui/views/progress/progress_views.h"
#include "ui/widgets/stepper.h"

namespace cantoscope::ui {
namespace {

void addRangeEnd(Scene& scene, Sheet& sheet, const std::string& name, Range<int> notes, int Range<int>::*end,
                 Range<int> limits) {
    sheet.row(
        theme::touchTarget,
        [=, &scene](Rect rect) {
            const Stepper stepper{name, notation::nameOf(notes.*end), notes.*end, limits, 1, "lower", "higher"};
            drawStepper(scene.paint, scene.widgets, drawRowLabel(scene.paint, rect, name), stepper,
                        [notes, end, &scene](int note) {
                            Range<int> changed = notes;
                            changed.*end = note;
                            scene.range.setNotes(changed);
                        });
        },
        4);
}

}  // namespace

void startRangeTest(Scene& scene) {
    scene.closeDialog();
    scene.room.close();
    scene.sound.silence();
    scene.preferences.page = Page::Sing;
    scene.range.test.start();
}

void fillRangeDialog(Scene& scene, Sheet& sheet) {
    if (!scene.range.singer().empty()) {
        sheet.row(20, [&scene](Rect rect) {
            scene.widgets.userText(rect, "Singer", "For " + scene.range.singer(), Font::Label, theme::text);
        });
    }
    sheet.paragraph(
        "Hold an easy note, then step down, then step up, only as far as is comfortable. The view and the keys of the "
        "exercises then fit your voice.");
    const auto notes = scene.range.notes();
    std::vector<Sheet::Offer> offers{{{.name = "Start the test",
                                       .icon = Icon::Microphone,
                                       .look = Look::Accent,
                                       .disabled = !scene.session.canStartTake()},
                                      [&scene] { startRangeTest(scene); }}};
    // From C3 to C5, which most voices share a part of.
    if (!notes) offers.push_back({{"Enter it myself"}, [&scene] { scene.range.setNotes({48, 72}); }});
    sheet.buttons(std::move(offers));
    if (!notes) return;
    const auto [lowest, highest] = practice::trackedRange;
    addRangeEnd(scene, sheet, "Lowest note", *notes, &Range<int>::low,
                {lowest, std::max(lowest, notes->high - narrowestSingerRange)});
    addRangeEnd(scene, sheet, "Highest note", *notes, &Range<int>::high,
                {std::min(highest, notes->low + narrowestSingerRange), highest});
}

}  // namespace cantoscope::ui
