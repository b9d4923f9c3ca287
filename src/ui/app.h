// The whole interface, short of the GL calls: events and packets in; commands and one frame's drawing out.
#pragma once

#include "ui/views/views.h"

namespace cantoscope::ui {

class App {
public:
    App(FontFiles fonts, CommandSink send);

    /// Sends any command that the event calls for before it returns.
    void handle(const Event& event);
    void handlePacket(std::span<const uint8_t> packet, Channel channel = Channel::Take);
    /// For the take on screen, so that a long one need not be held twice.
    void rereadSoundWith(TakeAudio::Reread reread) { scene_.session.rereadSoundWith(std::move(reread)); }

    /// Prepares ImGui's draw data and the spectrogram. True if another frame is needed even without an event.
    bool frame(Seconds now);
    const std::optional<SpectrogramPicture>& spectrogram() const { return scene_.spectrogram; }
    const Scene& scene() const { return scene_; }
    ColumnRing& columns() { return columns_; }
    float pixelRatio() const { return window_.pixelRatio; }

private:
    template <typename Message>
    void route(const Message& message);
    void restore(const event::Restored& stored);
    /// Carries a change in one part of the state over to the others.
    void reconcile();
    bool updateColumns();

    CommandSink send_;
    Painter paint_;
    Widgets widgets_{paint_, send_};
    Scene scene_{paint_, widgets_, send_};
    /// The view to come back to from isolated sound.
    std::optional<Viewport> viewOfOriginal_;
    bool wasBusy_ = false;
    ColumnRing columns_;
    int columnsTakeNumber_ = 0;
    event::Resize window_;
    /// As last drawn; the Voice view has no plot.
    float plotWidth_ = 0;
    Seconds lastFrame_ = 0;
    std::string_view cursor_ = "default";
};

}  // namespace cantoscope::ui
