// The one layer that every control and read-out goes through. It draws them and publishes them to the DOM mirror.
#pragma once

#include <map>

#include "ui/bridge/messages.h"
#include "ui/widgets/icons.h"

namespace cantoscope::ui {

enum class Look { Quiet, Raised, Accent, Record };

struct Button {
    /// The accessible name, and the label unless `iconOnly`.
    std::string name;
    Icon icon = Icon::None;
    Look look = Look::Raised;
    bool iconOnly = false;
    bool disabled = false;
    /// Makes it a toggle.
    std::optional<bool> checked;
    /// For a button whose name changes, so that it keeps the focus. Otherwise the name serves.
    std::string id;
};

/// Actions are kept from one frame to the next and run the moment their event arrives, still inside the browser's
/// gesture. So they may capture only what outlives the frame.
class Widgets {
public:
    using Action = std::function<void()>;

    Widgets(Painter& paint, CommandSink send) : paint_(paint), send_(std::move(send)) {}

    void beginFrame(Seconds elapsed);
    /// Publishes the controls if they have changed. True while something is still easing.
    bool endFrame();

    void on(const event::Activate& activate);
    void on(const event::SetValue& change);
    void on(const event::Hover& hover) { hovered_ = hover.id; }

    void button(Rect rect, const Button& button, Action action);
    /// Radio buttons side by side.
    void choice(Rect rect, const std::string& name, std::initializer_list<const char*> options, int chosen,
                const std::function<void(int)>& choose);
    void progress(Rect rect, const std::string& name, float fraction);
    /// Wrapped text that screen readers get too.
    void paragraph(Rect rect, const std::string& text, Font font, Colour colour, Align align = Align::Left);
    /// Publishes a read-out that the caller draws.
    void describe(Rect rect, Role role, const std::string& name, const std::string& text);
    /// Publishes a slider that the caller draws.
    void slider(Rect rect, const std::string& name, const std::string& text, ControlRange range, bool disabled,
                std::function<void(double)> change);

    /// A value that glides to `target`, for needles.
    float ease(const std::string& id, float target);

private:
    void drawHint();

    Painter& paint_;
    CommandSink send_;
    std::vector<Control> controls_;
    std::vector<Control> published_;
    std::map<std::string, Action> actions_;
    std::map<std::string, std::function<void(double)>> sliders_;
    std::map<std::string, float> eased_;
    std::string hovered_;
    /// The hovered button, if it shows no label.
    std::optional<Control> hinted_;
    Seconds elapsed_ = 0;
    bool easing_ = false;
};

}  // namespace cantoscope::ui
