#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// Gets every key that no dialog or control takes.
inline void handleShortcut(Scene& scene, const event::Key& key) { scene.gestures.on(key); }
inline void fillShortcutsDialog(Scene&, Sheet&) {}
inline constexpr Dialog shortcutsDialog{"Keyboard shortcuts", fillShortcutsDialog};
/// Publishes the take in words, for screen readers. Called on the Sing and Voice pages.
inline void describeTake(Scene&, Rect /*picture*/) {}
/// Cuts a bar from the top of `room` while the device has something to say.
inline void drawDeviceBar(Scene&, Rect& /*room*/) {}

}  // namespace cantoscope::ui
