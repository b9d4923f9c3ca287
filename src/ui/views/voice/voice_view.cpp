// The Voice view: its layout, and what its panels share.
#include "ui/state/mode_wording.h"
#include "ui/views/voice/panels.h"

namespace cantoscope::ui {
namespace {

/// For a screen that has room for one panel only.
void drawChosenVoicePanel(Scene& scene, Rect rect, const VoicePicture& picture) {
    constexpr std::array panels{drawWaveformPanel, drawPulsePanel, drawSpectrumPanel, drawDelaysPanel,
                                drawVowelChartPanel};
    int& chosen = scene.preferences.voicePanel;
    scene.widgets.choice(rect.cutTop(theme::touchTarget), "Panel", {"Wave", "Pulse", "Spectrum", "Delays", "Vowel"},
                         chosen, [&chosen](int index) { chosen = index; });
    panels[chosen](scene, rect, picture);
}

void drawVoiceWithheld(Scene& scene, Rect rect) {
    const bool isolated = scene.session.isolated();
    const std::string words =
        isolated ? "Isolating changes the harmonics that the folds and the vowel are read from. Go back to the "
                   "original to see them."
                 : "Instruments mix with the harmonics that the folds and the vowel are read from. Sing without them, "
                   "in Solo mode, to see your voice close up.";
    const std::string title = "Not judged " + std::string(circumstanceOf(scene.session.withheld()));
    scene.paint.fill(rect, theme::panel, theme::cardRadius);
    const float width = std::min(rect.width - 24, 420.0F);
    Rect inside = rect.centred(width, 34 + scene.paint.paragraphHeight(words, Font::Body, width));
    scene.widgets.paragraph(inside.cutTop(34), title, Font::Heading, theme::text, Align::Centre);
    scene.widgets.paragraph(inside, words, Font::Body, theme::quietText, Align::Centre);
}

}  // namespace

std::optional<Rect> drawVoicePanel(Scene& scene, Rect rect, const PanelWords& words, float reserved) {
    Painter& paint = scene.paint;
    paint.fill(rect, theme::panel, theme::cardRadius);
    const bool small = rect.width < 380 || rect.height < 200;
    Rect inside = small ? rect.inset(10, 8) : rect.inset(16, 14);
    Rect title = inside.cutTop(small ? 18 : 20);
    title.cutRight(reserved);
    paint.text(title, words.title, small ? Font::CaptionBold : Font::Label, theme::text);
    const float purposeWidth = inside.width - reserved;
    Rect purpose = inside.cutTop(paint.paragraphHeight(words.purpose, Font::Caption, purposeWidth), small ? 3 : 10);
    scene.widgets.paragraph(purpose.cutLeft(purposeWidth), words.purpose, Font::Caption, theme::quietText);
    scene.widgets.describe(inside, Role::Status, words.title, words.reading);
    paint.fill(inside, theme::well, 8);
    if (!words.empty) return inside;

    const Font font = small ? Font::Caption : Font::Body;
    const float width = std::min(inside.width - 20, 300.0F);
    paint.paragraph(inside.centred(width, paint.paragraphHeight(words.reading, font, width)), words.reading, font,
                    theme::quietText, Align::Centre);
    return std::nullopt;
}

std::string whyNoNote(const Scene& scene) {
    if (scene.session.recording()) return "Sing a note to see it.";
    return scene.session.canPlay() ? "No note here. Press Play, or move the cursor to one." : "Press Record and sing.";
}

std::string whyUnmeasured(const Scene& scene, const VoicePicture& picture, Hertz highest, const std::string& what) {
    if (picture.pitch <= 0) return whyNoNote(scene);
    if (picture.pitch <= highest && picture.source.tooHighForVowel)
        return "Too high for this vowel to find " + what + ". Try a lower note, on “ah”.";
    if (picture.pitch <= highest) return "The sound here is not clear or steady enough to find " + what + ".";
    return "Too high: above " + notation::nameOfNearest(highest) + " the harmonics lie too far apart to find " + what +
           ".";
}

void drawVoiceView(Scene& scene, Rect rect) {
    if (scene.session.withheld() != Withheld::No) return drawVoiceWithheld(scene, rect);
    if (scene.session.timbreUnreliable())
        scene.widgets.paragraph(rect.cutTop(22), "Unreliable with accompaniment", Font::Label, theme::warning,
                                Align::Centre);
    const VoicePicture& picture = scene.examiner.examine(scene.session);
    if (rect.height < 540) return drawChosenVoicePanel(scene, rect, picture);

    const bool wide = rect.width >= 700;
    const float gap = wide ? theme::gap : 8;
    Rect source = wide ? rect.cutRight(std::round(0.37F * rect.width), gap)
                       : rect.cutBottom(std::round(0.37F * rect.height), gap);
    const float third = std::round((rect.height - 2 * gap) / 3);
    drawWaveformPanel(scene, rect.cutTop(0.92F * third, gap), picture);
    drawSpectrumPanel(scene, rect.cutTop(1.14F * third, gap), picture);
    drawDelaysPanel(scene, rect, picture);
    if (!wide && scene.preferences.showGlottalFigures) return drawPulsePanel(scene, source, picture);
    drawPulsePanel(scene,
                   wide ? source.cutTop((source.height - gap) / 2, gap) : source.cutLeft((source.width - gap) / 2, gap),
                   picture);
    drawVowelChartPanel(scene, source, picture);
}

}  // namespace cantoscope::ui
