// The voice map: notes across, level upwards, and register as both colour and shape.
#include "ui/state/progress/progress_wording.h"
#include "ui/state/wording.h"
#include "ui/views/progress/progress_views.h"

namespace cantoscope::ui {
namespace {

struct MapGrid {
    Rect rect;
    /// Both ends included.
    Range<int> notes;
    Range<int> levels;

    Rect cell(int note, int level) const {
        const float width = rect.width / static_cast<float>(notes.size() + 1);
        const float height = rect.height / static_cast<float>(levels.size() + 1);
        return {rect.x + static_cast<float>(note - notes.low) * width,
                rect.y + static_cast<float>(levels.high - level) * height, width, height};
    }
    Rect column(int note) const { return {cell(note, 0).x, rect.y, cell(note, 0).width, rect.height}; }
};

MapGrid mapGridOf(const practice::VoiceMap& map, Rect rect) {
    constexpr int fewestNotes = 18;
    MapGrid grid{rect, {map.notes.begin()->first, map.notes.rbegin()->first}, {-3, 3}};
    const int margin = std::max(1, (fewestNotes - grid.notes.size()) / 2);
    grid.notes = {grid.notes.low - margin, grid.notes.high + margin};
    for (const auto& [note, levels] : map.notes)
        grid.levels = {std::min(grid.levels.low, levels.begin()->first),
                       std::max(grid.levels.high, levels.rbegin()->first)};
    return grid;
}

/// Head points up and chest down, as they lie in the register lane.
void drawRegisterShape(Painter& paint, Point at, float radius, RegisterReading reading) {
    if (reading == RegisterReading::Unsure) return paint.disc(at, 0.6F * radius, theme::unsure);
    const float up = reading == RegisterReading::Head ? radius : -radius;
    // Clockwise either way, which ImGui needs to smooth the edges.
    paint.triangle({at.x, at.y - up}, {at.x + up, at.y + 0.8F * up}, {at.x - up, at.y + 0.8F * up},
                   reading == RegisterReading::Head ? theme::head : theme::chest);
}

void drawMapLegend(Painter& paint, Rect rect) {
    for (const auto reading : {RegisterReading::Chest, RegisterReading::Unsure, RegisterReading::Head}) {
        drawRegisterShape(paint, rect.cutLeft(12, 4).centre(), 5, reading);
        const float width = paint.textWidth(nameOf(reading), Font::Caption) + 1;
        paint.text(rect.cutLeft(width, 12), nameOf(reading), Font::Caption, theme::quietText);
    }
    const std::string_view size = "larger: sung longer";
    if (paint.textWidth(size, Font::Caption) < rect.width)
        paint.text(rect, size, Font::Caption, theme::quietText, Align::Right);
}

void drawMapAxes(Painter& paint, const MapGrid& grid, Rect levelAxis) {
    const float cellWidth = grid.column(0).width;
    const int every = cellWidth >= 18 ? 3 : (cellWidth >= 9 ? 6 : 12);
    for (int note = grid.notes.low; note <= grid.notes.high; ++note) {
        const Rect column = grid.column(note);
        if (notation::isBlackKey(note)) paint.fill(column, faded(theme::text, 0.04F));
        if (notation::pitchClassOf(note) % every != 0) continue;
        paint.fill({column.centre().x - 0.5F, column.bottom(), 1, 3}, theme::faintText);
        paint.text({column.centre().x - 28, column.bottom() + 3, 56, 16}, notation::nameOf(note), Font::Caption,
                   theme::quietText, Align::Centre);
    }
    const auto label = [&](int level, const std::string& words) {
        paint.text({levelAxis.x, grid.cell(0, level).centre().y - 8, levelAxis.width, 16}, words, Font::Caption,
                   theme::quietText, Align::Right);
    };
    label(0, "usual");
    for (const int level : {grid.levels.low, grid.levels.high})
        label(level, signedText(static_cast<float>(level) * practice::levelStep) + " dB");
    paint.fill({grid.rect.x, grid.cell(0, 0).centre().y - 0.5F, grid.rect.width, 1}, theme::raised);
}

void drawPassaggioZone(Painter& paint, const MapGrid& grid, const practice::Passaggio& passaggio) {
    const float left = grid.column(passaggio.low).centre().x;
    const Rect zone{left, grid.rect.y, grid.column(passaggio.high).centre().x - left, grid.rect.height};
    paint.fill(zone, faded(theme::accent, 0.16F));
    for (const float x : {zone.x, zone.right()}) paint.fill({x - 0.5F, zone.y, 1, zone.height}, theme::accent);
    paint.text({zone.centre().x - 50, zone.y - 17, 100, 16}, "passaggio", Font::CaptionBold, theme::accent,
               Align::Centre);
}

}  // namespace

void drawVoiceMap(Scene& scene, Rect rect) {
    const ProgressReport& report = scene.progress.report();
    if (report.map.notes.empty()) return;
    Painter& paint = scene.paint;
    scene.widgets.describe(rect, Role::Image, "Voice map, from low to high." + voiceMapText(report.map), "");
    drawMapLegend(paint, rect.cutBottom(16, 22));
    rect.cutTop(18);
    const Rect levelAxis = rect.cutLeft(44, 6);
    const MapGrid grid = mapGridOf(report.map, rect);
    paint.fill(rect, theme::well, 4);
    drawMapAxes(paint, grid, levelAxis);
    if (report.passaggio.found()) drawPassaggioZone(paint, grid, report.passaggio);

    constexpr float fullSizeFrames = 200;
    for (const auto& [note, levels] : report.map.notes) {
        for (const auto& [level, frames] : levels) {
            const Rect cell = grid.cell(note, level);
            const float share = std::min(1.0F, std::sqrt(static_cast<float>(frames.total()) / fullSizeFrames));
            const float largest = std::min({cell.width, cell.height, 24.0F}) / 2;
            drawRegisterShape(paint, cell.centre(), std::lerp(std::min(2.5F, largest), largest, share),
                              frames.reading());
        }
    }
}

}  // namespace cantoscope::ui
