// The Settings dialog.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

void fillSettingsDialog(Scene& scene, Sheet& sheet);
inline constexpr Dialog settingsDialog{"Settings", fillSettingsDialog};

void addMicrophoneSettings(Scene& scene, Sheet& sheet);

}  // namespace cantoscope::ui
