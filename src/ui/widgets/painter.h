// Draws shapes and text with Dear ImGui. Callers speak CSS pixels; ImGui works in device pixels, so edges stay sharp.
#pragma once

#include <imgui.h>

#include <array>
#include <span>
#include <string_view>

#include "ui/bridge/control.h"
#include "ui/widgets/theme.h"

namespace cantoscope::ui {

/// TrueType files that outlive the Painter. Where one is empty, ImGui's own font stands in.
struct FontFiles {
    std::string_view regular;
    std::string_view bold;
};

/// `Note` and `HugeNote` hold only what a note's name needs.
enum class Font { Caption, CaptionBold, Body, Label, Heading, Title, Note, HugeNote };
enum class Align { Left, Centre, Right };

/// Owns the ImGui context, so only one may exist at a time.
class Painter {
public:
    explicit Painter(FontFiles files);
    ~Painter();
    Painter(const Painter&) = delete;

    void beginFrame(float width, float height, float pixelRatio);
    void endFrame();
    float width() const { return ImGui::GetIO().DisplaySize.x / pixelRatio_; }
    float height() const { return ImGui::GetIO().DisplaySize.y / pixelRatio_; }
    void pushClip(Rect rect);
    void popClip();

    void fill(Rect rect, Colour colour, float radius = 0);
    void outline(Rect rect, Colour colour, float radius);
    void disc(Point centre, float radius, Colour colour);
    void triangle(Point a, Point b, Point c, Colour colour);
    void line(std::span<const Point> points, Colour colour, float thickness);
    void line(std::initializer_list<Point> points, Colour colour, float thickness) {
        line({points.begin(), points.size()}, colour, thickness);
    }
    /// Angles are radians, clockwise from straight up.
    void arc(Point centre, float radius, float from, float to, Colour colour, float thickness);

    /// One line, centred vertically, and cut short with an ellipsis if it does not fit.
    void text(Rect rect, std::string_view words, Font font, Colour colour, Align align = Align::Left);
    /// Wrapped lines from the top of `rect`.
    void paragraph(Rect rect, std::string_view words, Font font, Colour colour, Align align = Align::Left);
    float textWidth(std::string_view words, Font font) const;
    float paragraphHeight(std::string_view words, Font font, float width) const;

private:
    void bakeFonts();
    ImFont& fontOf(Font font) const { return *fonts_[static_cast<size_t>(font)]; }
    float lineHeight(Font font) const;
    /// Removes the first line from `words` and returns it.
    std::string_view cutLine(std::string_view& words, Font font, float width) const;
    ImVec2 device(Point point) const { return {point.x * pixelRatio_, point.y * pixelRatio_}; }
    ImVec2 snapped(float x, float y) const { return {std::round(x * pixelRatio_), std::round(y * pixelRatio_)}; }

    FontFiles files_;
    ImGuiContext* context_;
    std::array<ImFont*, static_cast<size_t>(Font::HugeNote) + 1> fonts_{};
    float pixelRatio_ = 0;
    ImDrawList* list_ = nullptr;
};

/// The same size and weight, for text that the browser draws.
Lettering letteringOf(Font font, Colour colour);

/// The point at a radius and an angle, in radians clockwise from straight up.
inline Point around(Point centre, float radius, float angle) {
    return {centre.x + radius * std::sin(angle), centre.y - radius * std::cos(angle)};
}

}  // namespace cantoscope::ui
