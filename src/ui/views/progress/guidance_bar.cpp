// The bar over the plot that holds a hint, or a step of the range test.
#include "ui/state/progress/progress_wording.h"
#include "ui/views/progress/progress_views.h"

namespace cantoscope::ui {
namespace {

struct Guidance {
    std::string name;
    std::string words;
    std::optional<Sheet::Offer> onward;
    std::string closeName;
    Widgets::Action close;
};

/// One id for every step, so that it keeps the keyboard's focus.
Button onwardButton(const std::string& name, const std::string& label = {}) {
    return {.name = name, .look = Look::Accent, .id = "guidance onward", .label = label};
}

Guidance guidanceOfHint(Scene& scene, Hint hint) {
    const auto next = [&scene] { scene.hints.next(); };
    Guidance guidance{"Hint", "", Sheet::Offer{onwardButton("Next hint", "Next"), next}, "Skip the hints",
                      [&scene] { scene.hints.dismiss(); }};
    switch (hint) {
        case Hint::Pitch:
            guidance.words = "1 of 3. The line is the note you sing. The keys on the left name it.";
            break;
        case Hint::Overtones:
            guidance.words = "2 of 3. The bands above it are overtones. They give a vowel its colour.";
            break;
        case Hint::Register:
            guidance.words = "3 of 3. The dots are the register: red and high for head voice, blue and low for chest.";
            guidance.onward->button = onwardButton("Got it");
            break;
        case Hint::RangeOffer:
            guidance.words = "A one-minute test fits the view and the exercises to your voice.";
            guidance.onward = {onwardButton("Test my range"), [&scene] {
                                   scene.hints.dismiss();
                                   scene.dialog = rangeDialog;
                               }};
    }
    return guidance;
}

Guidance guidanceOfRangeTest(Scene& scene) {
    using Step = RangeTest::Step;
    RangeTest& test = scene.range.test;
    const auto next = [&test] { test.next(); };
    Guidance guidance{"Range test", "", {}, "Cancel the range test", [&test] { test.close(); }};
    switch (test.step()) {
        case Step::Off:
        case Step::Opening:
        case Step::Comfortable: guidance.words = "1 of 3. Hold an easy note on \"ah\"."; break;
        case Step::Down:
            guidance.words = "2 of 3. Step down, holding each note for a second, as low as is easy.";
            guidance.onward = {onwardButton("That is my lowest", "My lowest"), next};
            break;
        case Step::Up:
        case Step::Stopping:
            guidance.words = "3 of 3. Now step up, as high as is easy. Head voice counts. Do not strain.";
            guidance.onward = {onwardButton("That is my highest", "My highest"), next};
            break;
        case Step::Found:
            if (const auto notes = scene.range.notes())
                guidance.words =
                    "Your range is " + notesText(notes->low, notes->high) + ". The view and the exercises now fit it.";
            guidance.onward = {onwardButton("Adjust the range", "Adjust"), [&scene] { scene.dialog = rangeDialog; }};
            guidance.closeName = "Put the result away";
            break;
        case Step::TooLittle:
            guidance.words = test.held() ? "Only " + notesText(test.held()->low, test.held()->high) +
                                               " was held, which is too little for a range."
                                         : "No held note was heard. Hold each for a second.";
            guidance.onward = {onwardButton("Try again"), [&scene] { startRangeTest(scene); }};
    }
    return guidance;
}

void drawGuidanceBar(Scene& scene, Rect& room, const Guidance& guidance) {
    constexpr float finger = theme::touchTarget;
    constexpr float margin = 12;
    Painter& paint = scene.paint;
    const Button* onward = guidance.onward ? &guidance.onward->button : nullptr;
    const float onwardWidth =
        onward ? paint.textWidth(onward->label.empty() ? onward->name : onward->label, Font::Label) + 2 * margin : 0;
    const float wordsWidth = room.width - 2 * margin - onwardWidth - finger;
    const float wordsHeight = paint.paragraphHeight(guidance.words, Font::Body, wordsWidth);
    Rect bar = room.cutTop(std::max(finger, wordsHeight + 4) + 8, 4);
    paint.fill(bar, theme::panel, theme::cardRadius);
    paint.outline(bar, faded(theme::accent, 0.5F), theme::cardRadius);

    bar.cutLeft(margin);
    const Rect words = bar.cutLeft(wordsWidth, margin).centred(wordsWidth, wordsHeight);
    scene.widgets.announce(words, Role::Status, guidance.name, guidance.words);
    paint.paragraph(words, guidance.words, Font::Body, theme::text);
    bar = bar.centred(bar.width, finger);
    if (guidance.onward) scene.widgets.button(bar.cutLeft(onwardWidth), *onward, guidance.onward->action);
    scene.widgets.button(bar, {guidance.closeName, Icon::Close, Look::Quiet, true}, guidance.close);
}

}  // namespace

std::optional<Hint> shownHint(const Scene& scene) {
    const bool busy = scene.room.active() || scene.range.test.step() != RangeTest::Step::Off ||
                      scene.session.isolated() || scene.picker.band() || scene.session.activity() == Activity::Loading;
    // A phone has no room for a hint beside either.
    const bool crowded = scene.preferences.optionsOpen || scene.comparison.overlay.shown();
    const auto hint = scene.hints.current();
    // The offer waits for the end of the take, and lapses once there is a range.
    const bool untimely = hint == Hint::RangeOffer && (!scene.session.canStartTake() || scene.range.notes());
    return busy || crowded || untimely ? std::nullopt : hint;
}

void showHints(Scene& scene) {
    scene.closeDialog();
    scene.room.close();
    scene.preferences.page = Page::Sing;
    scene.hints.showAgain();
}

void drawGuidance(Scene& scene, Rect& room) {
    if (const auto hint = shownHint(scene)) {
        scene.hints.noteShown();
        drawGuidanceBar(scene, room, guidanceOfHint(scene, *hint));
    } else if (scene.range.test.step() != RangeTest::Step::Off && !scene.room.active()) {
        drawGuidanceBar(scene, room, guidanceOfRangeTest(scene));
    }
}

}  // namespace cantoscope::ui
