#include "ui/widgets/icons.h"

#include <vector>

namespace cantoscope::ui {
namespace {

/// Draws at offsets from an icon's centre.
struct IconPen {
    static constexpr float width = 1.6F;

    Point at(float x, float y) const { return {centre.x + x, centre.y + y}; }
    void block(float x, float y, float across, float down, float radius = 0) const {
        paint.fill({centre.x + x, centre.y + y, across, down}, colour, radius);
    }
    void stroke(std::initializer_list<Point> offsets) const {
        std::vector<Point> points;
        for (const Point offset : offsets) points.push_back(at(offset.x, offset.y));
        paint.line(points, colour, width);
    }

    Painter& paint;
    Point centre;
    Colour colour;
};

void drawToolIcon(Painter& paint, Icon icon, Point centre, Colour colour) {
    const IconPen pen{paint, centre, colour};
    switch (icon) {
        case Icon::Options:
            for (const float s : {-1.0F, 1.0F}) {
                pen.stroke({{-8, 4 * s}, {8, 4 * s}});
                paint.disc(pen.at(3 * s, 4 * s), 3, colour);
            }
            break;
        case Icon::List:
            for (const float y : {-6.0F, -1.0F, 4.0F}) {
                pen.block(-7, y, 8, 2);
                pen.block(4, y, 3, 2);
            }
            break;
        case Icon::Isolate:
            for (const float y : {-7.0F, 7.0F}) pen.stroke({{-8, y}, {8, y}});
            pen.stroke({{-8, 1}, {-5, -2.5F}, {-1.5F, 2.5F}, {2, -2.5F}, {5.5F, 2.5F}, {8, -1}});
            break;
        case Icon::Back:
            pen.stroke({{-1, -5}, {-6, 0}, {-1, 5}});
            pen.stroke({{-6, 0}, {7, 0}});
            break;
        case Icon::Comment:
            pen.stroke({{0, -6}, {7, -6}, {7, 4}, {0, 4}, {-4, 7.5F}, {-4, 4}, {-7, 4}, {-7, -6}, {0, -6}});
            break;
        case Icon::Pencil:
            pen.stroke({{-1, -2}, {3.5F, -6.5F}, {6.5F, -3.5F}, {-2.5F, 5.5F}, {-6.5F, 6.5F}, {-5.5F, 2.5F}, {-1, -2}});
            break;
        case Icon::Share:
            pen.stroke({{-6, 0}, {-6, 7}, {6, 7}, {6, 0}});
            pen.stroke({{-3.5F, -4}, {0, -7.5F}, {3.5F, -4}});
            pen.stroke({{0, -7}, {0, 3}});
            break;
        case Icon::Link:
            for (const float s : {-1.0F, 1.0F})
                pen.stroke({{2 * s, -4}, {6 * s, -4}, {8 * s, -2}, {8 * s, 2}, {6 * s, 4}, {2 * s, 4}});
            pen.stroke({{-4, 0}, {4, 0}});
            break;
        case Icon::Library:
            for (const float x : {-6.0F, -1.5F}) pen.stroke({{x, -7}, {x, 7}});
            pen.stroke({{2.5F, -6.5F}, {7, 7}});
            break;
        case Icon::Settings:
            paint.arc(centre, 4.2F, 0, 6.4F, colour, 2.6F);
            for (int tooth = 0; tooth < 8; ++tooth) {
                const float angle = 0.7854F * static_cast<float>(tooth);
                paint.line({around(centre, 5, angle), around(centre, 8, angle)}, colour, 2.6F);
            }
            break;
        case Icon::Metronome:
            pen.stroke({{0, 7}, {-6.5F, 7}, {-2, -7}, {2, -7}, {6.5F, 7}, {0, 7}});
            pen.stroke({{0, 3.5F}, {7, -6}});
            break;
        case Icon::Compare:
            pen.stroke({{-8, -1}, {-3, -7}, {2, -2}, {8, -6}});
            pen.stroke({{-8, 7}, {-3, 1}, {2, 6}, {8, 2}});
            break;
        case Icon::Assign:
            pen.stroke({{0, -7}, {6, -7}, {6, 7}, {-6, 7}, {-6, -7}, {0, -7}});
            pen.stroke({{-3, 0}, {-1, 2.5F}, {3, -2.5F}});
            break;
        case Icon::Keyboard:
            pen.stroke({{0, -5.5F}, {8, -5.5F}, {8, 5.5F}, {-8, 5.5F}, {-8, -5.5F}, {0, -5.5F}});
            for (const float x : {-5.0F, -1.0F, 3.0F}) pen.block(x, -3, 2, 2);
            pen.block(-4, 1, 8, 2);
            break;
        case Icon::More:
            for (const float x : {-6.0F, 0.0F, 6.0F}) paint.disc(pen.at(x, 0), 1.8F, colour);
            break;
        case Icon::Up: pen.stroke({{-6, 3}, {0, -3}, {6, 3}}); break;
        case Icon::Down: pen.stroke({{-6, -3}, {0, 3}, {6, -3}}); break;
        case Icon::Left: pen.stroke({{3, -6}, {-3, 0}, {3, 6}}); break;
        case Icon::Right: pen.stroke({{-3, -6}, {3, 0}, {-3, 6}}); break;
        case Icon::Check: pen.stroke({{-6, 0}, {-2, 4.5F}, {6, -4.5F}}); break;
        case Icon::Person:
            paint.arc(pen.at(0, -4), 3.3F, 0, 6.4F, colour, IconPen::width);
            paint.arc(pen.at(0, 8.5F), 6.5F, -1.45F, 1.45F, colour, IconPen::width);
            break;
        case Icon::Microphone:
            pen.block(-3, -8, 6, 11, 3);
            paint.arc(centre, 5.5F, 1.4F, 4.9F, colour, IconPen::width);
            pen.stroke({{0, 5.5F}, {0, 8.5F}});
            break;
        default: break;
    }
}

}  // namespace

void drawIcon(Painter& paint, Icon icon, Point centre, Colour colour) {
    const IconPen pen{paint, centre, colour};
    switch (icon) {
        case Icon::None: break;
        case Icon::Record: paint.disc(centre, 6, colour); break;
        case Icon::Stop: pen.block(-6, -6, 12, 12, 2); break;
        case Icon::Play: paint.triangle(pen.at(-5, -7), pen.at(7, 0), pen.at(-5, 7), colour); break;
        case Icon::Pause:
            for (const float x : {-5.0F, 1.0F}) pen.block(x, -6, 4, 12, 1);
            break;
        case Icon::Loop:
            for (const float s : {-1.0F, 1.0F}) {
                pen.stroke({{-7 * s, s}, {-7 * s, -2 * s}, {-5 * s, -4 * s}, {4 * s, -4 * s}});
                paint.triangle(pen.at(3 * s, -7.5F * s), pen.at(8 * s, -4 * s), pen.at(3 * s, -0.5F * s), colour);
            }
            break;
        case Icon::Folder: pen.stroke({{0, 6}, {-7, 6}, {-7, -6}, {-2, -6}, {0, -3}, {7, -3}, {7, 6}, {0, 6}}); break;
        case Icon::Wave:
            for (const Point bar : {Point{-7, 6}, Point{-3, 14}, Point{1, 8}, Point{5, 4}})
                pen.block(bar.x, -bar.y / 2, 2, bar.y);
            break;
        case Icon::Plus: pen.block(-1, -5, 2, 10); [[fallthrough]];
        case Icon::Minus: pen.block(-5, -1, 10, 2); break;
        case Icon::Close:
            for (const float s : {-5.0F, 5.0F}) pen.stroke({{-5, s}, {5, -s}});
            break;
        case Icon::Follow:
            paint.disc(centre, 2, colour);
            for (const float s : {-1.0F, 1.0F}) pen.stroke({{-4, 4 * s}, {0, 8 * s}, {4, 4 * s}});
            break;
        case Icon::Fit:
            for (const float x : {-1.0F, 1.0F}) {
                for (const float y : {-1.0F, 1.0F}) pen.stroke({{7 * x, 2 * y}, {7 * x, 6 * y}, {3 * x, 6 * y}});
            }
            break;
        default: drawToolIcon(paint, icon, centre, colour);
    }
}

}  // namespace cantoscope::ui
