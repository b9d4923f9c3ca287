// Drives the whole interface as the page does, with events as JSON, and reads what it publishes.
#pragma once

#include <gtest/gtest.h>

#include "ui/app.h"
#include "ui/takes.h"

namespace cantoscope::ui {

class Screen : public testing::Test {
protected:
    Screen() { send(R"({"type":"resize","width":1440,"height":900,"pixelRatio":1})"); }

    void send(std::string_view json) {
        const auto event = parseEvent(json);
        if (!event) FAIL() << json;
        handle(*event);
    }
    void handle(const Event& event) {
        app.handle(event);
        draw();
    }
    bool draw() { return app.frame(now += 0.1); }
    void settle() {
        for (int frames = 0; draw(); ++frames) ASSERT_LT(frames, 50) << "the screen never comes to rest";
    }
    void load(Seconds length) { load(packAnalysis(chestThenHead(length))); }
    void load(std::span<const uint8_t> packet) {
        send(R"({"type":"loadStarted","source":"file","name":"scale.wav"})");
        app.handlePacket(packet);
        send(R"({"type":"loadFinished","cutOff":false})");
        settle();
    }
    Control control(const std::string& name) const {
        const auto found =
            std::find_if(controls.begin(), controls.end(), [&](const Control& c) { return c.name == name; });
        return found == controls.end() ? Control{} : *found;
    }
    std::string textOf(const std::string& name) const { return control(name).text.value_or("absent"); }
    void press(const std::string& name) { handle(event::Activate{control(name).id}); }
    bool says(const std::string& name, std::string_view words) const {
        return textOf(name).find(words) != std::string::npos;
    }
    /// The commands of one kind so far.
    template <typename Kind>
    std::vector<Kind> sent() const {
        std::vector<Kind> found;
        for (const Command& command : commands) {
            if (const auto* one = std::get_if<Kind>(&command)) found.push_back(*one);
        }
        return found;
    }
    PlotScale plot() const {
        const SpectrogramPicture picture = app.spectrogram().value_or(SpectrogramPicture{});
        return {picture.rect, picture.time, picture.notes};
    }
    void point(PointerPhase phase, Seconds time) {
        handle(event::Pointer{phase, 1, {plot().xOf(time), plot().rect.centre().y}, false});
    }

    std::vector<Control> controls;
    std::vector<Command> commands;
    Seconds now = 0;
    App app{{}, [this](const Command& command) {
                if (const auto* list = std::get_if<command::Controls>(&command)) {
                    controls = list->controls;
                } else if (!std::holds_alternative<command::Cursor>(command)) {
                    commands.push_back(command);
                }
            }};
};

}  // namespace cantoscope::ui
