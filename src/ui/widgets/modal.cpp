#include "ui/widgets/modal.h"

#include <limits>

namespace cantoscope::ui {

float Modal::show(const std::string& title, std::function<void()> close, float overflow) {
    scrolled_ = title == title_ ? std::clamp(scrolled_, 0.0F, overflow) : 0;
    title_ = title;
    close_ = std::move(close);
    return scrolled_;
}

void Modal::beginFrame() {
    // A dialog that is opened again starts at its top.
    if (!isOpen()) title_.clear();
    close_ = nullptr;
}

void Modal::on(const event::Key& key) {
    constexpr float step = 60;
    if (key.key == "Escape") close_();
    if (key.key == "ArrowDown") scrolled_ += step;
    if (key.key == "ArrowUp") scrolled_ -= step;
    if (key.key == "PageDown") scrolled_ += 4 * step;
    if (key.key == "PageUp") scrolled_ -= 4 * step;
    if (key.key == "Home") scrolled_ = 0;
    if (key.key == "End") scrolled_ = std::numeric_limits<float>::max();
}

void Modal::on(const event::Pointer& pointer) {
    const bool dragging = pointer.phase == PointerPhase::Move && draggedAt_;
    if (dragging) scrolled_ += draggedAt_.value_or(0) - pointer.at.y;
    draggedAt_ = dragging || pointer.phase == PointerPhase::Down ? std::optional(pointer.at.y) : std::nullopt;
}

}  // namespace cantoscope::ui
