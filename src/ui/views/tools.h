// The buttons that lead to dialogs and tools. The bars show those they have room for, and the More sheet all.
#pragma once

#include "ui/views/scene.h"

namespace cantoscope::ui {

enum class Tool { OpenFile, Demo, MyVoice, Settings, Shortcuts, Range, Drone, Isolate, Compare, Assign, Words, More };

/// With its label if `rect` is wider than a finger.
void drawTool(Scene& scene, Rect rect, Tool tool, Look look = Look::Quiet);
/// Solo or accompanied.
void drawModeChoice(Scene& scene, Rect rect);

}  // namespace cantoscope::ui
