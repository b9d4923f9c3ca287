#include "ui/app.h"

#include <utility>

#include "ui/views/device/device_views.h"

namespace cantoscope::ui {
namespace {

/// Gives a message to the first of these parts that has an `on` for it. It is an error if none has.
template <typename Message, typename Part, typename... Others>
void offer(const Message& message, Part& part, Others&... others) {
    if constexpr (requires { part.on(message); }) {
        part.on(message);
    } else {
        offer(message, others...);
    }
}

}  // namespace

App::App(FontFiles fonts, CommandSink send) : send_(std::move(send)), paint_(fonts) {}

template <typename Message>
void App::route(const Message& message) {
    Scene& scene = scene_;
    if constexpr (std::is_same_v<Message, event::Resize>) {
        window_ = message;
        window_.pixelRatio = std::clamp(message.pixelRatio, 0.5F, 4.0F);
        scene.touch = message.touch;
    } else if constexpr (std::is_same_v<Message, event::DragOver>) {
        scene.fileOverPage = message.active;
    } else if constexpr (std::is_same_v<Message, event::TakeDetails>) {
        scene.details = message;
    } else if constexpr (std::is_same_v<Message, event::ShowSpan>) {
        scene.session.select(message.span.low, message.span.high);
    } else if constexpr (std::is_same_v<Message, event::ShowMode>) {
        scene.analysisSettings.showMode(message.accompanied);
    } else if constexpr (std::is_same_v<Message, event::Restored>) {
        restore(message);
    } else if constexpr (std::is_same_v<Message, event::Key>) {
        widgets_.modal().isOpen() ? widgets_.modal().on(message) : handleShortcut(scene, message);
    } else if constexpr (requires { scene.gestures.on(message); }) {
        widgets_.modal().isOpen() ? widgets_.modal().on(message) : scene.gestures.on(message);
        scene.sound.pressKey(scene.gestures.heldKey());
    } else {
        offer(message, widgets_, scene.storage, scene.tuning, scene.session, scene.settings, scene.device, scene.sound,
              scene.progress, scene.comparison);
    }
}

void App::restore(const event::Restored& stored) {
    const auto restoreEach = [&stored](auto&... parts) { (parts.restore(stored), ...); };
    restoreEach(scene_.settings, scene_.analysisSettings, scene_.profiles, scene_.sound, scene_.range, scene_.hints,
                scene_.room, scene_.comparison);
}

void App::handle(const Event& event) {
    // A reading left by a finger would otherwise stay for good.
    if (scene_.touch && std::holds_alternative<event::Activate>(event)) scene_.gestures.forgetPointer();
    std::visit([this](const auto& message) { route(message); }, event);
    reconcile();
}

void App::handlePacket(std::span<const uint8_t> packet, Channel channel) {
    switch (channel) {
        case Channel::Take: scene_.session.onPacket(packet); break;
        case Channel::Tuning: scene_.tuning.onPacket(packet); break;
        case Channel::Comparison: scene_.comparison.onPacket(packet); break;
        case Channel::DelayProbe: scene_.sound.probe().onPacket(packet); break;
        case Channel::Progress: scene_.progress.onPacket(packet); break;
    }
    reconcile();
}

void App::reconcile() {
    const auto reconcileEach = [](auto&... parts) { (parts.reconcile(), ...); };
    reconcileEach(scene_.settings, scene_.device, scene_.sound, scene_.range, scene_.hints, scene_.progress,
                  scene_.room, scene_.comparison);
    // A drone would be learnt as the singer's voice.
    if (scene_.tuning.step() != TuningStep::Introduction) scene_.sound.silence();
    // So would another take; and only the Sing view has the button that stops it.
    if (scene_.tuning.step() != TuningStep::Introduction || scene_.preferences.page != Page::Sing)
        scene_.comparison.player.stop();
    scene_.session.setLiveMode(scene_.analysisSettings.accompanied());
    // A take that starts or arrives is shown, whatever page the user was on.
    const bool busy = !scene_.session.canStartTake();
    Page& page = scene_.preferences.page;
    if (busy && !wasBusy_ && page != Page::Voice) page = Page::Sing;
    wasBusy_ = busy;
    if (!scene_.session.canIsolate() || scene_.preferences.page != Page::Sing) scene_.picker.close();
    if (scene_.session.isolated() == viewOfOriginal_.has_value()) return;
    if (viewOfOriginal_) scene_.viewport = *viewOfOriginal_;
    viewOfOriginal_ = scene_.session.isolated() ? std::optional(scene_.viewport) : std::nullopt;
}

bool App::updateColumns() {
    constexpr int columnsPerFrame = 128;
    const Session& session = scene_.session;
    const Take* arriving = session.arriving();
    const int number = arriving ? -1 : session.takeNumber();
    if (std::exchange(columnsTakeNumber_, number) != number) columns_.clear();
    columns_.setWindow(scene_.settings.chosen().window);
    // Each frame of a take that is still being analysed holds the analysis up, so its picture comes in few.
    if (arriving) return columns_.update(*arriving, arrivingTime, false, 4 * columnsPerFrame);
    return columns_.update(session.take(), scene_.viewport.time(), session.recording(), columnsPerFrame);
}

bool App::frame(Seconds now) {
    if (window_.width < 1 || window_.height < 1) return false;
    // The cap keeps the first frame after a rest from skipping an animation.
    const Seconds elapsed = std::clamp(now - lastFrame_, 0.001, 0.1);
    lastFrame_ = now;
    reconcile();
    // A long step ends every glide at once.
    const Seconds motion = scene_.device.reducedMotion() ? 10 : elapsed;
    scene_.viewport.setPaging(scene_.device.reducedMotion());
    scene_.comparison.overlay.keepInView(scene_.viewport);
    const bool gliding = scene_.viewport.follow(scene_.session, plotWidth_, motion);
    const bool computing = scene_.preferences.page == Page::Sing && updateColumns();
    scene_.profiles.update();

    paint_.beginFrame(window_.width, window_.height, window_.pixelRatio);
    widgets_.beginFrame(motion);
    drawScreen(scene_, {0, 0, window_.width, window_.height});
    if (widgets_.modal().isOpen() && scene_.gestures.cancel()) scene_.sound.pressKey(std::nullopt);
    const bool easing = widgets_.endFrame();
    paint_.endFrame();

    if (scene_.spectrogram) plotWidth_ = scene_.areas.plot.width;
    scene_.gestures.setAreas(scene_.areas);
    if (cursor_ != scene_.gestures.cursor()) {
        cursor_ = scene_.gestures.cursor();
        send_(command::Cursor{cursor_});
    }
    return gliding || computing || easing || scene_.session.playing();
}

}  // namespace cantoscope::ui
