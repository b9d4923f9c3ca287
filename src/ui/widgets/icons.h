// Icons, drawn as shapes so that they are sharp at any pixel ratio.
#pragma once

#include "ui/widgets/painter.h"

namespace cantoscope::ui {

enum class Icon {
    None,
    Record,
    Stop,
    Play,
    Pause,
    Loop,
    Folder,
    Wave,
    Plus,
    Minus,
    Close,
    Follow,
    Fit,
    Options,
    Microphone,
    Person,
    List,
    Isolate,
    Back,
    Comment,
    Pencil,
    Share,
    Link,
    Library,
    Settings,
    Metronome,
    Compare,
    Assign,
    Keyboard,
    More,
    Up,
    Down,
    Left,
    Right,
    Check
};

inline constexpr float iconSize = 16;

void drawIcon(Painter& paint, Icon icon, Point centre, Colour colour);

}  // namespace cantoscope::ui
