// Puts a frame on the page's canvas with WebGL 2: the spectrogram first, then Dear ImGui's drawing over it.
#pragma once

#include <GLES3/gl3.h>

#include "ui/app.h"

namespace cantoscope::ui {

class Renderer {
public:
    /// Needs the App's ImGui context. False if WebGL 2 is not to be had.
    bool start();
    /// Draws what `App::frame` last prepared.
    void draw(App& app);

private:
    void uploadColumns(ColumnRing& ring) const;
    void drawSpectrogram(const SpectrogramPicture& picture, int64_t step, float pixelRatio, int canvasHeight) const;

    GLuint program_ = 0;
    GLuint ringTexture_ = 0;
    float fontPixelRatio_ = 0;
};

}  // namespace cantoscope::ui
