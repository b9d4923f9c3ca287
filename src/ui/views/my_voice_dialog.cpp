// "My voice": the choice of register model, and the ways to tuning and to voice profiles.
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

std::string explanationOf(RegisterChoice choice) {
    switch (choice) {
        case RegisterChoice::SixFeature:
            return "The published six-feature method, for comparison. It is less reliable on voices and microphones "
                   "that are new to it.";
        case RegisterChoice::Personal:
            return "Tuned to your voice and microphone. Choose Default when someone else sings.";
        case RegisterChoice::Default: break;
    }
    return "Made for voices that it has never heard. It says “mixed or unsure” when it cannot tell.";
}

}  // namespace

void fillMyVoiceDialog(Scene& scene, Sheet& sheet) {
    AnalysisSettings& settings = scene.analysisSettings;
    sheet.heading("How chest and head are told apart");
    sheet.row(
        theme::touchTarget + 8,
        [&scene, &settings](Rect rect) {
            std::vector<std::string> options{"Default", "Six-feature"};
            if (settings.hasPersonalModel()) options.emplace_back("Personal");
            scene.widgets.choice(rect, "Register model", options, static_cast<int>(settings.registerChoice()),
                                 [&settings](int index) { settings.choose(static_cast<RegisterChoice>(index)); });
        },
        4);
    sheet.paragraph(explanationOf(settings.registerChoice()));

    if (settings.accompanied()) sheet.paragraph("The register is judged in Solo mode only.", theme::warning);

    sheet.heading("Tuning");
    sheet.paragraph(
        "Sing a few notes in chest and in head voice, and the register reading adapts to you. "
        "It takes about a minute, without accompaniment.");
    std::vector<Sheet::Offer> offers{
        {{"Tune to my voice", Icon::Microphone, Look::Accent}, [&scene] { scene.dialog = tuningDialog; }}};
    if (settings.canResetTuning()) offers.push_back({{"Reset tuning"}, [&settings] { settings.resetTuning(); }});
    sheet.buttons(std::move(offers));

    sheet.heading("Whose take is it?");
    sheet.paragraph("If you like, Cantoscope can learn voices by name and suggest who is singing.");
    sheet.buttons({{{"Voice profiles", Icon::Person}, [&scene] { scene.dialog = profilesDialog; }}});
}

}  // namespace cantoscope::ui
