#include "ui/app.h"

namespace cantoscope::ui {

App::App(FontFiles fonts, CommandSink send) : send_(std::move(send)), paint_(fonts) {}

void App::handle(const Event& event) {
    // A reading left by a finger would otherwise stay for good.
    if (scene_.touch && std::holds_alternative<event::Activate>(event)) gestures_.forgetPointer();
    std::visit(
        [this](const auto& message) {
            using Message = std::decay_t<decltype(message)>;
            if constexpr (std::is_same_v<Message, event::Resize>) {
                window_ = message;
                window_.pixelRatio = std::clamp(message.pixelRatio, 0.5F, 4.0F);
                scene_.touch = message.touch;
            } else if constexpr (std::is_same_v<Message, event::DragOver>) {
                scene_.fileOverPage = message.active;
            } else if constexpr (std::is_same_v<Message, event::TakeDetails>) {
                scene_.details = message;
            } else if constexpr (std::is_same_v<Message, event::ShowSpan>) {
                session_.select(message.span.low, message.span.high);
            } else if constexpr (std::is_same_v<Message, event::ShowMode>) {
                settings_.showMode(message.accompanied);
            } else if constexpr (requires { widgets_.on(message); }) {
                widgets_.on(message);
            } else if constexpr (requires { gestures_.on(message); }) {
                widgets_.modal().isOpen() ? widgets_.modal().on(message) : gestures_.on(message);
            } else if constexpr (std::is_same_v<Message, event::Restored>) {
                settings_.restore(message);
                profiles_.restore(message);
            } else if constexpr (requires { storage_.on(message); }) {
                storage_.on(message);
            } else if constexpr (requires { tuning_.on(message); }) {
                tuning_.on(message);
            } else {
                session_.on(message);
            }
        },
        event);
    reconcile();
}

void App::reconcile() {
    session_.setLiveMode(settings_.accompanied());
    if (!session_.canIsolate() || scene_.preferences.page != Page::Sing) picker_.close();
    if (session_.isolated() == viewOfOriginal_.has_value()) return;
    if (viewOfOriginal_) viewport_ = *viewOfOriginal_;
    viewOfOriginal_ = session_.isolated() ? std::optional(viewport_) : std::nullopt;
}

bool App::updateColumns() {
    constexpr int columnsPerFrame = 128;
    if (columnsTakeNumber_ != session_.takeNumber()) columns_.clear();
    columnsTakeNumber_ = session_.takeNumber();
    return columns_.update(session_.take(), viewport_.time(), session_.recording(), columnsPerFrame);
}

bool App::frame(Seconds now) {
    if (window_.width < 1 || window_.height < 1) return false;
    // The cap keeps the first frame after a rest from skipping an animation.
    const Seconds elapsed = std::clamp(now - lastFrame_, 0.001, 0.1);
    lastFrame_ = now;
    const bool gliding = viewport_.follow(session_, plotWidth_, elapsed);
    const bool computing = scene_.preferences.page == Page::Sing && updateColumns();
    profiles_.update();

    paint_.beginFrame(window_.width, window_.height, window_.pixelRatio);
    widgets_.beginFrame(elapsed);
    drawScreen(scene_, {0, 0, window_.width, window_.height});
    const bool easing = widgets_.endFrame();
    paint_.endFrame();

    if (scene_.spectrogram) plotWidth_ = scene_.areas.plot.width;
    gestures_.setAreas(scene_.areas);
    if (cursor_ != gestures_.cursor()) {
        cursor_ = gestures_.cursor();
        send_(command::Cursor{cursor_});
    }
    return gliding || computing || easing || session_.playing();
}

}  // namespace cantoscope::ui
