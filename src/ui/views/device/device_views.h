// What serves any device and any user: the keyboard, the take in words, and news of interruptions.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

/// Gets every key that no dialog or control takes.
void handleShortcut(Scene& scene, const event::Key& key);
void fillShortcutsDialog(Scene& scene, Sheet& sheet);
inline constexpr Dialog shortcutsDialog{"Keyboard shortcuts", fillShortcutsDialog};

/// Publishes the take in words, for screen readers. Called on the Sing and Voice pages.
void describeTake(Scene& scene, Rect picture);
void fillTakeInWordsDialog(Scene& scene, Sheet& sheet);
inline constexpr Dialog takeInWordsDialog{"Take in words", fillTakeInWordsDialog};

/// Cuts a bar from the top of `room` while the device has something to say.
void drawDeviceBar(Scene& scene, Rect& room);

}  // namespace cantoscope::ui
