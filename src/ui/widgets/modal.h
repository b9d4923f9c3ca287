// The keys and gestures of an open dialog, which reach nothing behind it.
#pragma once

#include "ui/bridge/messages.h"

namespace cantoscope::ui {

class Modal {
public:
    bool isOpen() const { return static_cast<bool>(close_); }
    /// Call `show` in every frame that has a dialog. It returns how far that is scrolled, up to `overflow`.
    void beginFrame();
    float show(const std::string& title, std::function<void()> close, float overflow);

    void on(const event::Key& key);
    void on(const event::Wheel& wheel) { scrolled_ += wheel.delta.y; }
    void on(const event::Pointer& pointer);

private:
    std::string title_;
    std::function<void()> close_;
    float scrolled_ = 0;
    std::optional<float> draggedAt_;
};

}  // namespace cantoscope::ui
