// "Voice profiles": enrols the take on screen under a name, lists the profiles, and forgets them.
#include "ui/state/mode_wording.h"
#include "ui/state/wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

void drawEnrolment(Scene& scene, Rect rect) {
    const auto enrol = [&scene] {
        if (scene.profiles.enrol(scene.profileName)) scene.profileName.clear();
    };
    const Rect button = rect.cutRight(112, 8);
    scene.widgets.textInput(rect, "Singer's name", scene.profileName, enrol);
    scene.widgets.button(button, {"Enrol take", Icon::None, Look::Accent}, enrol);
}

void drawProfile(Scene& scene, Rect rect, const std::string& name, const Result<VoiceProfile>& profile) {
    VoiceProfiles& profiles = scene.profiles;
    const bool asking = profiles.aboutToForget(name);
    const Rect forget = rect.cutRight(asking ? 140 : 76, 6);
    const bool addable = profile && scene.session.canPlay() && scene.session.withheld() == Withheld::No &&
                         !profiles.holdsTake(name) && !asking;
    const Rect add = addable ? rect.cutRight(90, 8) : Rect{};

    scene.widgets.userText(rect.cutTop(24), "Profile " + name, name, Font::Label, theme::text);
    std::string detail = profile ? clockText(profile->singing()) + " of held notes" : "cannot be read";
    if (profiles.holdsTake(name)) detail += ", with this take";
    scene.widgets.announce(rect, Role::Status, "Contents of " + name, detail);
    scene.paint.text(rect, detail, Font::Caption, profile ? theme::quietText : theme::warning);
    if (addable) {
        scene.widgets.button(add, {.name = "Add take to " + name, .label = "Add take"},
                             [&profiles, name] { profiles.enrol(name); });
    }
    scene.widgets.button(forget,
                         {.name = (asking ? "Forget for good: " : "Forget ") + name,
                          .look = asking ? Look::Record : Look::Raised,
                          .id = "forget " + name,
                          .label = asking ? "Forget for good" : "Forget"},
                         [&profiles, name] { profiles.forget(name); });
}

}  // namespace

void fillProfilesDialog(Scene& scene, Sheet& sheet) {
    sheet.paragraph(
        "Enrol a singer, with their consent, and each finished take says whom it sounds like. That is a "
        "suggestion, not proof. Profiles hold no sound, and stay on this device.");
    sheet.heading("Who sings the take on screen?");
    if (const Withheld withheld = scene.session.withheld(); withheld != Withheld::No) {
        sheet.paragraph("Voices are " + withheldText(withheld) + ". Enrol a take of the voice alone, in Solo mode.");
    } else if (scene.session.canPlay()) {
        sheet.row(theme::touchTarget, [&scene](Rect rect) { drawEnrolment(scene, rect); });
    } else {
        sheet.paragraph("Record or open a take first. Several notes and vowels make the best profile.");
    }
    sheet.message(Role::Alert, "Enrolment refused", scene.profiles.refusal(), theme::warning);

    sheet.heading("Enrolled");
    if (scene.profiles.enrolled().empty()) sheet.paragraph("Nobody yet.");
    for (const auto& entry : scene.profiles.enrolled())
        sheet.row(
            theme::touchTarget, [&scene, &entry](Rect rect) { drawProfile(scene, rect, entry.first, entry.second); },
            8);
}

}  // namespace cantoscope::ui
