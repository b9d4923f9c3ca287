// Puts a frame on the page's canvas with WebGL 2: the spectrogram first, then Dear ImGui's drawing over it.
#pragma once

#include <GLES3/gl3.h>
#include <emscripten/html5.h>

#include "ui/app.h"

namespace cantoscope::ui {

class Renderer {
public:
    /// Needs the App's ImGui context. False if WebGL 2 is not to be had.
    bool start();
    /// Draws what `App::frame` last prepared. Call it also when the context has been lost, and when it is back.
    void draw(App& app);

private:
    bool createResources();
    void forgetResources();
    void uploadColumns(ColumnRing& ring);
    void drawSpectrogram(const SpectrogramPicture& picture, int64_t step, float pixelRatio, int canvasHeight) const;

    EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context_ = 0;
    /// 0 while there are no resources.
    GLuint program_ = 0;
    GLuint ringTexture_ = 0;
    bool ringUploaded_ = false;
    float fontPixelRatio_ = 0;
};

}  // namespace cantoscope::ui
