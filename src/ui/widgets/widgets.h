// The one layer that every control and read-out goes through. It draws them and publishes them to the DOM mirror.
#pragma once

#include <map>

#include "ui/bridge/messages.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/modal.h"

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
    /// Drawn in place of a name that says more, or that holds a user's words.
    std::string label;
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
    void on(const event::SetText& change);
    void on(const event::Hover& hover) { hovered_ = hover.id; }

    void button(Rect rect, const Button& button, Action action);
    /// Publishes a button that the caller draws.
    void describeButton(Rect rect, const std::string& name, Action action);
    /// Radio buttons side by side.
    void choice(Rect rect, const std::string& name, const std::vector<std::string>& options, int chosen,
                const std::function<void(int)>& choose);
    /// The same, drawn as the tabs of a page.
    void tabs(Rect rect, const std::string& name, const std::vector<std::string>& options, int chosen,
              const std::function<void(int)>& choose);
    /// The same, each as wide as its words need, for a mode that must be seen at a glance.
    void pills(Rect rect, const std::string& name, const std::vector<std::string>& options, int chosen,
               const std::function<void(int)>& choose);
    void progress(Rect rect, const std::string& name, float fraction);
    /// Publishes progress that the caller draws.
    void describeProgress(Rect rect, const std::string& name, float fraction);
    /// A real input element, which edits `value`. Enter calls `submit`.
    void textInput(Rect rect, const std::string& name, std::string& value, Action submit);
    /// One line that may hold a user's words. The browser draws it, since the canvas's font is Latin only.
    void userText(Rect rect, const std::string& name, const std::string& text, Font font, Colour colour);
    /// About the width that `userText` needs.
    float userTextWidth(const std::string& text, Font font) const;
    /// Call for anything opaque that is drawn over `userText`, which would otherwise show through.
    void cover(Rect rect);
    /// Wrapped text that screen readers get too.
    void paragraph(Rect rect, const std::string& text, Font font, Colour colour, Align align = Align::Left);
    /// Publishes text that the caller draws.
    void describeText(Rect rect, const std::string& text);
    /// Names the part of the screen that the controls from here to the next landmark belong to.
    void landmark(const std::string& name);
    /// Publishes a read-out that the caller draws.
    void describe(Rect rect, Role role, const std::string& name, const std::string& text);
    /// Like `describe`, and screen readers speak every change.
    void announce(Rect rect, Role role, const std::string& name, const std::string& text);
    /// Publishes a slider that the caller draws.
    void slider(Rect rect, const std::string& name, const std::string& text, ControlRange range, bool disabled,
                std::function<void(double)> change);

    /// Withdraws every control so far; those that follow belong to the dialog. See `Modal::show`, and use `Sheet`.
    float beginDialog(Rect screen, const std::string& title, Action close, float overflow);
    Modal& modal() { return modal_; }

    /// A value that glides to `target`, for needles.
    float ease(const std::string& id, float target);

private:
    /// Publishes one option of a choice, and returns the colour for its label.
    Colour radio(Rect cell, const std::string& id, bool checked, Action action);
    void drawHint();
    void withdrawControls();

    Painter& paint_;
    CommandSink send_;
    std::vector<Control> controls_;
    std::vector<Control> published_;
    std::map<std::string, Action> actions_;
    std::map<std::string, std::function<void(double)>> sliders_;
    std::map<std::string, std::string*> texts_;
    Modal modal_;
    std::map<std::string, float> eased_;
    std::string hovered_;
    /// The hovered button, if it shows no label.
    std::optional<Control> hinted_;
    Seconds elapsed_ = 0;
    bool easing_ = false;
};

}  // namespace cantoscope::ui
