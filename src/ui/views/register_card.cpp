// The register being sung, on a dial or a bipolar bar. The further from the middle, the surer the reading.
#include "ui/state/mode_wording.h"
#include "ui/views/views.h"

namespace cantoscope::ui {
namespace {

/// The three parts of a gauge's scale.
constexpr std::array<Range<float>, 3> registerZones{
    {{-1, -sureRegisterScore}, {-sureRegisterScore, sureRegisterScore}, {sureRegisterScore, 1}}};

void drawGaugeEnds(Painter& paint, Rect rect) {
    paint.text(rect, "chest", Font::Caption, theme::chest);
    paint.text(rect, "head", Font::Caption, theme::head, Align::Right);
}

void drawRegisterDial(Painter& paint, Rect rect, float score, float needle) {
    constexpr float sweep = 1.35F;
    const bool small = rect.height < 90;
    const float thickness = small ? 7 : 12;
    const float radius = std::max(8.0F, std::min({rect.width / 2 - 18, rect.height - thickness - 4, 112.0F}));
    const Point hub{rect.centre().x, rect.centre().y + radius / 2};
    for (const Range<float>& zone : registerZones) {
        const bool lit = readRegister(zone.middle()) == readRegister(score);
        paint.arc(hub, radius, sweep * zone.low + 0.025F, sweep * zone.high - 0.025F,
                  faded(theme::ofRegister(zone.middle()), lit ? 1 : 0.26F), thickness);
    }
    for (int tick = -5; tick <= 5 && !small; ++tick) {
        const float angle = sweep * static_cast<float>(tick) / 5;
        paint.line({around(hub, radius - 12, angle), around(hub, radius - (tick == 0 ? 21.0F : 16.0F), angle)},
                   theme::faintText, 1);
    }
    const float span = std::min(rect.width, 2 * radius + 36);
    drawGaugeEnds(paint, {hub.x - span / 2, hub.y - 0.2F * radius + 3, span, 14});

    const float angle = sweep * needle;
    const float base = small ? 2 : 3;
    if (isJudged(score)) {
        paint.triangle(around(hub, base, angle - 1.57F), around(hub, radius - thickness / 2, angle),
                       around(hub, base, angle + 1.57F), theme::text);
    }
    paint.disc(hub, 2 * base, isJudged(score) ? theme::text : theme::outline);
}

void drawRegisterBar(Painter& paint, Rect rect, float score, float needle) {
    rect = rect.centred(rect.width, std::min(rect.height - 8, 62.0F));
    drawGaugeEnds(paint, rect.cutBottom(14, 6));
    const auto part = [&](float from, float to) {
        return Rect{rect.centre().x + std::min(from, to) * rect.width / 2, rect.y, std::abs(to - from) * rect.width / 2,
                    rect.height};
    };
    for (const Range<float>& zone : registerZones) {
        paint.fill(part(zone.low, zone.high).inset(1, 0), faded(theme::ofRegister(zone.middle()), 0.18F), 4);
    }
    if (isJudged(score)) paint.fill(part(0, needle).inset(0, 4), theme::ofRegister(score), 3);
    paint.fill(rect.centred(2, rect.height + 6), theme::text);
}

void drawNoReading(Painter& paint, Rect rect, std::string_view verdict, std::string_view reason, Colour colour) {
    rect = rect.centred(rect.width, 44);
    paint.text(rect.cutTop(26), verdict, Font::Heading, colour, Align::Centre);
    paint.text(rect, reason, rect.width < 160 ? Font::Caption : Font::Body, theme::quietText, Align::Centre);
}

}  // namespace

void drawRegisterCard(Scene& scene, Rect rect) {
    const Session& session = scene.session;
    const bool unreliable = session.timbreUnreliable();
    const float score = unreliable ? notJudged : steadyRegister(session.frames(), frameAt(session.position()));
    const std::string name = registerText(session, score);
    scene.widgets.describe(rect, Role::Status, "Current register", name);

    const bool roomy = isRoomy(rect) && rect.width >= 240;
    Rect inside = drawCard(scene.paint, rect, "Register");
    constexpr std::array modelNames{"", "six-feature", "tuned to you"};
    const std::string model = scene.session.reanalysing()
                                  ? "updating…"
                                  : modelNames[static_cast<size_t>(scene.analysisSettings.registerChoice())];
    scene.widgets.describe({rect.x, rect.y, 1, 1}, Role::Status, "Model in use", model.empty() ? "default" : model);
    scene.paint.text({inside.x, inside.y - 18, inside.width, 18}, model, Font::Caption, theme::accent, Align::Right);
    if (session.withheld() != Withheld::No)
        return drawNoReading(scene.paint, inside, "Not judged", circumstanceOf(session.withheld()), theme::quietText);
    if (unreliable) return drawNoReading(scene.paint, inside, "Unreliable", "with accompaniment", theme::warning);
    const Font font = !isJudged(score) ? Font::Body : (roomy ? Font::Title : Font::Heading);
    scene.paint.text(inside.cutBottom(roomy ? 34 : 24, 4), name, font, theme::ofRegister(score, theme::faintText),
                     Align::Centre);
    const float needle = scene.widgets.ease("register", isJudged(score) ? score : 0);
    const auto drawGauge = scene.preferences.gaugeStyle == GaugeStyle::Dial ? drawRegisterDial : drawRegisterBar;
    drawGauge(scene.paint, inside, score, needle);
}

}  // namespace cantoscope::ui
