#include "ui/widgets/painter.h"

#include <string>

namespace cantoscope::ui {
namespace {

struct FontStyle {
    /// CSS font size.
    float size;
    bool bold;
    const ImWchar* glyphs;
};

constexpr ImWchar textGlyphs[] = {0x20, 0xFF, 0x2013, 0x2026, 0xFFFD, 0xFFFD, 0};
constexpr ImWchar noteGlyphs[] = {' ', ' ', '#', '#', '0', '9', 'A', 'H', 'L', 'M', 'R',    'S',    'a', 'b',
                                  'e', 'e', 'i', 'i', 'l', 'l', 'o', 'o', 's', 's', 0x2013, 0x2013, 0};
/// In the order of `Font`.
constexpr std::array fontStyles{FontStyle{12, false, textGlyphs}, FontStyle{12, true, textGlyphs},
                                FontStyle{14, false, textGlyphs}, FontStyle{14, true, textGlyphs},
                                FontStyle{18, true, textGlyphs},  FontStyle{26, true, textGlyphs},
                                FontStyle{42, true, noteGlyphs},  FontStyle{72, true, noteGlyphs}};
/// ImGui sizes a font from ascender to descender, which in Inter is this many ems.
constexpr float interLineEms = 1.21F;

}  // namespace

Lettering letteringOf(Font font, Colour colour) {
    const FontStyle& style = fontStyles[static_cast<size_t>(font)];
    return {style.size, style.bold, colour};
}

Painter::Painter(FontFiles files) : files_(files), context_(ImGui::CreateContext()) {
    ImGui::GetIO().IniFilename = nullptr;
}

Painter::~Painter() { ImGui::DestroyContext(context_); }

void Painter::bakeFonts() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    atlas.Flags |= ImFontAtlasFlags_NoPowerOfTwoHeight | ImFontAtlasFlags_NoMouseCursors;
    atlas.TexDesiredWidth = pixelRatio_ > 2 ? 2048 : 1024;
    for (size_t i = 0; i < fontStyles.size(); ++i) {
        const FontStyle& style = fontStyles[i];
        const std::string_view file = style.bold ? files_.bold : files_.regular;
        ImFontConfig config;
        config.FontDataOwnedByAtlas = false;
        config.SizePixels = std::round(style.size * interLineEms * pixelRatio_);
        config.GlyphRanges = style.glyphs;
        config.OversampleH = pixelRatio_ < 2 ? 3 : 1;
        // Light strokes on a dark ground look thin when they are about a pixel wide.
        config.RasterizerMultiply = pixelRatio_ < 2 ? 1.2F : 1;
        fonts_[i] = file.empty()
                        ? atlas.AddFontDefault(&config)
                        : atlas.AddFontFromMemoryTTF(const_cast<char*>(file.data()), static_cast<int>(file.size()),
                                                     config.SizePixels, &config);
    }
    atlas.Build();
}

void Painter::beginFrame(float width, float height, float pixelRatio) {
    if (pixelRatio != pixelRatio_) {
        pixelRatio_ = pixelRatio;
        bakeFonts();
    }
    ImGui::GetIO().DisplaySize = snapped(width, height);
    ImGui::NewFrame();
    list_ = ImGui::GetBackgroundDrawList();
}

void Painter::endFrame() {
    list_ = nullptr;
    ImGui::Render();
}

void Painter::pushClip(Rect rect) {
    list_->PushClipRect(snapped(rect.x, rect.y), snapped(rect.right(), rect.bottom()), true);
}

void Painter::popClip() { list_->PopClipRect(); }

void Painter::fill(Rect rect, Colour colour, float radius) {
    if (rect.width <= 0 || rect.height <= 0) return;
    const ImVec2 from = snapped(rect.x, rect.y);
    const ImVec2 to = snapped(rect.right(), rect.bottom());
    list_->AddRectFilled(from, {std::max(to.x, from.x + 1), std::max(to.y, from.y + 1)}, colour, radius * pixelRatio_);
}

void Painter::outline(Rect rect, Colour colour, float radius) {
    list_->AddRect(snapped(rect.x, rect.y), snapped(rect.right(), rect.bottom()), colour, radius * pixelRatio_, 0,
                   pixelRatio_);
}

void Painter::disc(Point centre, float radius, Colour colour) {
    list_->AddCircleFilled(device(centre), radius * pixelRatio_, colour);
}

void Painter::triangle(Point a, Point b, Point c, Colour colour) {
    list_->AddTriangleFilled(device(a), device(b), device(c), colour);
}

void Painter::line(std::span<const Point> points, Colour colour, float thickness) {
    for (const Point point : points) list_->PathLineTo(device(point));
    list_->PathStroke(colour, 0, thickness * pixelRatio_);
}

void Painter::arc(Point centre, float radius, float from, float to, Colour colour, float thickness) {
    constexpr auto quarterTurn = static_cast<float>(pi / 2);
    list_->PathArcTo(device(centre), radius * pixelRatio_, from - quarterTurn, to - quarterTurn, 32);
    list_->PathStroke(colour, 0, thickness * pixelRatio_);
}

float Painter::textWidth(std::string_view words, Font font) const {
    if (words.empty()) return 0;
    const ImFont& face = fontOf(font);
    return face.CalcTextSizeA(face.FontSize, FLT_MAX, 0, words.data(), words.data() + words.size()).x / pixelRatio_;
}

void Painter::text(Rect rect, std::string_view words, Font font, Colour colour, Align align) {
    if (words.empty()) return;
    const ImFont& face = fontOf(font);
    std::string shown(words);
    if (textWidth(words, font) > rect.width + 1) {
        const char* end = nullptr;
        const float room = (rect.width - textWidth("…", font)) * pixelRatio_;
        face.CalcTextSizeA(face.FontSize, room, 0, words.data(), words.data() + words.size(), &end);
        shown = std::string(words.data(), end) + "…";
    }
    const float spare = rect.width - textWidth(shown, font);
    const ImVec2 at =
        snapped(rect.x + spare * static_cast<float>(align) / 2, rect.centre().y - face.FontSize / pixelRatio_ / 2);
    // ImGui rounds the ascent up, which sets text a pixel low.
    list_->AddText(&face, face.FontSize, {at.x, at.y - 1}, colour, shown.c_str());
}

float Painter::lineHeight(Font font) const { return std::round(1.45F * fontStyles[static_cast<size_t>(font)].size); }

std::string_view Painter::cutLine(std::string_view& words, Font font, float width) const {
    const char* end =
        fontOf(font).CalcWordWrapPositionA(1, words.data(), words.data() + words.size(), width * pixelRatio_);
    size_t length = std::max<size_t>(end - words.data(), 1);
    // ImGui also breaks after a full stop, which would cut "5.5 Hz" in two.
    if (const size_t space = words.rfind(' ', length); length < words.size() && space > 0 && space < length)
        length = space;
    const std::string_view first = words.substr(0, length);
    words.remove_prefix(std::min(words.find_first_not_of(' ', first.size()), words.size()));
    return first;
}

void Painter::paragraph(Rect rect, std::string_view words, Font font, Colour colour, Align align) {
    while (!words.empty()) text(rect.cutTop(lineHeight(font)), cutLine(words, font, rect.width), font, colour, align);
}

float Painter::paragraphHeight(std::string_view words, Font font, float width) const {
    float height = 0;
    for (; !words.empty(); cutLine(words, font, width)) height += lineHeight(font);
    return height;
}

}  // namespace cantoscope::ui
