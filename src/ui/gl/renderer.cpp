#include "ui/gl/renderer.h"

#include <imgui_impl_opengl3.h>

#include "embedded/shaders.h"

namespace cantoscope::ui {
namespace {

constexpr const char* canvasSelector = "#canvas";

void attachShader(GLuint program, GLenum kind, std::string_view source) {
    const GLuint shader = glCreateShader(kind);
    const char* text = source.data();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

void sizeCanvas(int width, int height) {
    int oldWidth = 0;
    int oldHeight = 0;
    emscripten_get_canvas_element_size(canvasSelector, &oldWidth, &oldHeight);
    if (width != oldWidth || height != oldHeight) emscripten_set_canvas_element_size(canvasSelector, width, height);
}

}  // namespace

bool Renderer::start() {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.alpha = attributes.depth = attributes.antialias = false;
    context_ = emscripten_webgl_create_context(canvasSelector, &attributes);
    if (context_ <= 0) return false;
    emscripten_webgl_make_context_current(context_);
    return createResources() && ImGui_ImplOpenGL3_Init("#version 300 es");
}

bool Renderer::createResources() {
    program_ = glCreateProgram();
    attachShader(program_, GL_VERTEX_SHADER, embedded::shaders::spectrogram_vert());
    attachShader(program_, GL_FRAGMENT_SHADER, embedded::shaders::spectrogram_frag());
    glLinkProgram(program_);
    GLint linked = 0;
    glGetProgramiv(program_, GL_LINK_STATUS, &linked);

    glGenTextures(1, &ringTexture_);
    glBindTexture(GL_TEXTURE_2D, ringTexture_);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_R8, spectrogramRows, ColumnRing::slotCount);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    return linked != 0;
}

void Renderer::forgetResources() {
    glDeleteProgram(program_);
    glDeleteTextures(1, &ringTexture_);
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    program_ = ringTexture_ = 0;
    ringUploaded_ = false;
    fontPixelRatio_ = 0;
}

void Renderer::uploadColumns(ColumnRing& ring) {
    glBindTexture(GL_TEXTURE_2D, ringTexture_);
    std::vector<bool> changed = ring.takeChanges();
    if (!ringUploaded_) changed.assign(changed.size(), true);
    ringUploaded_ = true;
    for (int first = 0, end = 0; first < ColumnRing::slotCount; first = end + 1) {
        for (end = first; end < ColumnRing::slotCount && changed[end];) ++end;
        if (end == first) continue;
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, first, spectrogramRows, end - first, GL_RED, GL_UNSIGNED_BYTE,
                        ring.slots()[first].data());
    }
}

void Renderer::drawSpectrogram(const SpectrogramPicture& picture, int64_t step, float pixelRatio,
                               int canvasHeight) const {
    const auto pixel = [&](float css) { return static_cast<int>(std::lround(css * pixelRatio)); };
    const Rect& rect = picture.rect;
    glViewport(pixel(rect.x), canvasHeight - pixel(rect.bottom()), pixel(rect.right()) - pixel(rect.x),
               pixel(rect.bottom()) - pixel(rect.y));
    glUseProgram(program_);
    for (const auto& [name, range] : shaderRangesOf(picture, step))
        glUniform2f(glGetUniformLocation(program_, name), range.low, range.high);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void Renderer::draw(App& app) {
    if (emscripten_is_webgl_context_lost(context_)) return forgetResources();
    if (program_ == 0) createResources();
    ImDrawData* drawing = ImGui::GetDrawData();
    if (!drawing) return;
    const auto height = static_cast<int>(drawing->DisplaySize.y);
    sizeCanvas(static_cast<int>(drawing->DisplaySize.x), height);

    if (fontPixelRatio_ != app.pixelRatio()) {
        if (fontPixelRatio_ == 0) ImGui_ImplOpenGL3_CreateDeviceObjects();
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
        fontPixelRatio_ = app.pixelRatio();
    }
    // The frame was laid out before its font texture existed. There is no other texture.
    for (ImDrawList* list : drawing->CmdLists) {
        for (ImDrawCmd& command : list->CmdBuffer) command.TextureId = ImGui::GetIO().Fonts->TexID;
    }

    const ImVec4 background = ImGui::ColorConvertU32ToFloat4(theme::background);
    glClearColor(background.x, background.y, background.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    if (const auto& picture = app.spectrogram()) {
        uploadColumns(app.columns());
        drawSpectrogram(*picture, app.columns().step(), app.pixelRatio(), height);
    }
    ImGui_ImplOpenGL3_RenderDrawData(drawing);
}

}  // namespace cantoscope::ui
