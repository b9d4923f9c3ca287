#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

inline void fillSettingsDialog(Scene&, Sheet&) {}
inline constexpr Dialog settingsDialog{"Settings", fillSettingsDialog};

}  // namespace cantoscope::ui
