// The one table of keyboard shortcuts, from which both the keys and their list work.
#pragma once

#include "ui/views/scene.h"

namespace cantoscope::ui {

struct Shortcut {
    /// Starts a new group in the list, unless it is empty.
    std::string_view heading;
    /// Values of KeyboardEvent.key, with letters in capitals. "Shift+" goes before a key that types nothing.
    std::vector<std::string_view> keys;
    std::string_view does;
    /// `which` is the place in `keys` of the one that was pressed.
    void (*run)(Scene& scene, int which);
};

const std::vector<Shortcut>& shortcuts();

}  // namespace cantoscope::ui
