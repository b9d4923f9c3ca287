// Turns pointers and the wheel into moves of the cursor, the selection and the view.
#pragma once

#include "ui/state/band_picker.h"

namespace cantoscope::ui {

inline constexpr float zoomStep = 1.5F;

/// Where the parts that take gestures were last drawn.
struct GestureAreas {
    /// The spectrogram, and the register lane under it.
    Rect plot;
    Rect lane;
    Rect noteAxis;
    Rect ruler;
    Rect overview;
};

class Gestures {
public:
    Gestures(Session& session, Viewport& viewport, BandPicker& picker)
        : session_(session), viewport_(viewport), picker_(picker) {}

    void setAreas(const GestureAreas& areas) { areas_ = areas; }
    void on(const event::Pointer& pointer);
    void on(const event::Wheel& wheel);
    /// Lets go of every pointer, to no effect. True if one was down.
    bool cancel();

    /// The place on the plot that the mouse is over, or that a finger last tapped.
    std::optional<Point> pointedAt() const;
    void forgetPointer() { hover_.reset(); }
    /// The selection being dragged out, or else the session's.
    std::optional<TimeRange> shownSelection() const { return draft_ ? draft_ : session_.selection(); }
    /// The MIDI number of the key of the note axis that a pointer holds down.
    std::optional<int> heldKey() const { return heldKey_; }
    /// A CSS cursor.
    std::string_view cursor() const;

private:
    enum class Drag { None, Undecided, Select, Band, Pan, PanPitch, Keys, Scrub, ScrubOverview, Pinch };
    struct Contact {
        int id;
        Point at;
    };

    PlotScale scale() const { return {areas_.plot, viewport_.time(), viewport_.notes()}; }
    bool overPlot(Point at) const { return areas_.plot.contains(at) || areas_.lane.contains(at); }
    /// A mouse plays the keys and pans by the names beside them. A finger needs both, and pans on the plot.
    bool overKeys(Point at, bool touch) const;
    /// If `at` is on one end of the selection, the other end.
    std::optional<Seconds> oppositeEdge(Point at) const;
    void press(const event::Pointer& pointer);
    void drag(Point from, Point to, bool touch);
    void pinch(Point from, Point to, Point other);
    void release(const event::Pointer& pointer);

    Session& session_;
    Viewport& viewport_;
    BandPicker& picker_;
    GestureAreas areas_;
    std::vector<Contact> contacts_;
    Drag drag_ = Drag::None;
    Point pressedAt_;
    Seconds anchor_ = 0;
    std::optional<TimeRange> draft_;
    std::optional<Point> hover_;
    std::optional<int> heldKey_;
};

}  // namespace cantoscope::ui
