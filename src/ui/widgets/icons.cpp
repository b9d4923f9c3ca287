#include "ui/widgets/icons.h"

#include <vector>

namespace cantoscope::ui {

void drawIcon(Painter& paint, Icon icon, Point centre, Colour colour) {
    constexpr float pen = 1.6F;
    const auto at = [&](float x, float y) { return Point{centre.x + x, centre.y + y}; };
    const auto block = [&](float x, float y, float width, float height, float radius = 0) {
        paint.fill({centre.x + x, centre.y + y, width, height}, colour, radius);
    };
    const auto stroke = [&](std::initializer_list<Point> offsets) {
        std::vector<Point> points;
        for (const Point offset : offsets) points.push_back(at(offset.x, offset.y));
        paint.line(points, colour, pen);
    };
    switch (icon) {
        case Icon::None: break;
        case Icon::Record: paint.disc(centre, 6, colour); break;
        case Icon::Stop: block(-6, -6, 12, 12, 2); break;
        case Icon::Play: paint.triangle(at(-5, -7), at(7, 0), at(-5, 7), colour); break;
        case Icon::Pause:
            for (const float x : {-5.0F, 1.0F}) block(x, -6, 4, 12, 1);
            break;
        case Icon::Loop:
            for (const float s : {-1.0F, 1.0F}) {
                stroke({{-7 * s, s}, {-7 * s, -2 * s}, {-5 * s, -4 * s}, {4 * s, -4 * s}});
                paint.triangle(at(3 * s, -7.5F * s), at(8 * s, -4 * s), at(3 * s, -0.5F * s), colour);
            }
            break;
        case Icon::Folder: stroke({{0, 6}, {-7, 6}, {-7, -6}, {-2, -6}, {0, -3}, {7, -3}, {7, 6}, {0, 6}}); break;
        case Icon::Wave:
            for (const Point bar : {Point{-7, 6}, Point{-3, 14}, Point{1, 8}, Point{5, 4}})
                block(bar.x, -bar.y / 2, 2, bar.y);
            break;
        case Icon::Plus: block(-1, -5, 2, 10); [[fallthrough]];
        case Icon::Minus: block(-5, -1, 10, 2); break;
        case Icon::Close:
            for (const float s : {-5.0F, 5.0F}) stroke({{-5, s}, {5, -s}});
            break;
        case Icon::Follow:
            paint.disc(centre, 2, colour);
            for (const float s : {-1.0F, 1.0F}) stroke({{-4, 4 * s}, {0, 8 * s}, {4, 4 * s}});
            break;
        case Icon::Fit:
            for (const float x : {-1.0F, 1.0F}) {
                for (const float y : {-1.0F, 1.0F}) stroke({{7 * x, 2 * y}, {7 * x, 6 * y}, {3 * x, 6 * y}});
            }
            break;
        case Icon::Options:
            for (const float s : {-1.0F, 1.0F}) {
                stroke({{-8, 4 * s}, {8, 4 * s}});
                paint.disc(at(3 * s, 4 * s), 3, colour);
            }
            break;
        case Icon::List:
            for (const float y : {-6.0F, -1.0F, 4.0F}) {
                block(-7, y, 8, 2);
                block(4, y, 3, 2);
            }
            break;
        case Icon::Isolate:
            for (const float y : {-7.0F, 7.0F}) stroke({{-8, y}, {8, y}});
            stroke({{-8, 1}, {-5, -2.5F}, {-1.5F, 2.5F}, {2, -2.5F}, {5.5F, 2.5F}, {8, -1}});
            break;
        case Icon::Back:
            stroke({{-1, -5}, {-6, 0}, {-1, 5}});
            stroke({{-6, 0}, {7, 0}});
            break;
        case Icon::Comment:
            stroke({{0, -6}, {7, -6}, {7, 4}, {0, 4}, {-4, 7.5F}, {-4, 4}, {-7, 4}, {-7, -6}, {0, -6}});
            break;
        case Icon::Pencil:
            stroke({{-1, -2}, {3.5F, -6.5F}, {6.5F, -3.5F}, {-2.5F, 5.5F}, {-6.5F, 6.5F}, {-5.5F, 2.5F}, {-1, -2}});
            break;
        case Icon::Share:
            stroke({{-6, 0}, {-6, 7}, {6, 7}, {6, 0}});
            stroke({{-3.5F, -4}, {0, -7.5F}, {3.5F, -4}});
            stroke({{0, -7}, {0, 3}});
            break;
        case Icon::Link:
            for (const float s : {-1.0F, 1.0F})
                stroke({{2 * s, -4}, {6 * s, -4}, {8 * s, -2}, {8 * s, 2}, {6 * s, 4}, {2 * s, 4}});
            stroke({{-4, 0}, {4, 0}});
            break;
        case Icon::Library:
            for (const float x : {-6.0F, -1.5F}) stroke({{x, -7}, {x, 7}});
            stroke({{2.5F, -6.5F}, {7, 7}});
            break;
        case Icon::Person:
            paint.arc(at(0, -4), 3.3F, 0, 6.4F, colour, pen);
            paint.arc(at(0, 8.5F), 6.5F, -1.45F, 1.45F, colour, pen);
            break;
        case Icon::Microphone:
            block(-3, -8, 6, 11, 3);
            paint.arc(centre, 5.5F, 1.4F, 4.9F, colour, pen);
            stroke({{0, 5.5F}, {0, 8.5F}});
            break;
    }
}

}  // namespace cantoscope::ui
