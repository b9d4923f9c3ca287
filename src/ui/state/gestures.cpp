#include "ui/state/gestures.h"

namespace cantoscope::ui {

std::optional<Point> Gestures::pointedAt() const { return hover_ && overPlot(*hover_) ? hover_ : std::nullopt; }

std::string_view Gestures::cursor() const {
    if (!hover_) return "default";
    if (areas_.noteAxis.contains(*hover_)) return overKeys(*hover_, false) ? "pointer" : "ns-resize";
    if (!session_.canPlay()) return "default";
    if (areas_.ruler.contains(*hover_) || areas_.overview.contains(*hover_) || oppositeEdge(*hover_))
        return "ew-resize";
    return overPlot(*hover_) ? "crosshair" : "default";
}

bool Gestures::overKeys(Point at, bool touch) const {
    constexpr float keysWidth = 26;
    return areas_.noteAxis.contains(at) && (touch || at.x >= areas_.noteAxis.right() - keysWidth);
}

std::optional<Seconds> Gestures::oppositeEdge(Point at) const {
    constexpr float reach = 8;
    const auto& selection = session_.selection();
    if (!selection || !overPlot(at)) return std::nullopt;
    if (std::abs(at.x - scale().xOf(selection->low)) < reach) return selection->high;
    if (std::abs(at.x - scale().xOf(selection->high)) < reach) return selection->low;
    return std::nullopt;
}

void Gestures::on(const event::Pointer& pointer) {
    const auto contact =
        std::find_if(contacts_.begin(), contacts_.end(), [&](const Contact& c) { return c.id == pointer.id; });
    if (!pointer.touch) hover_ = pointer.phase == PointerPhase::Leave ? std::nullopt : std::optional(pointer.at);
    if (pointer.phase == PointerPhase::Down) {
        if (contact != contacts_.end()) contacts_.erase(contact);
        press(pointer);
    } else if (contact == contacts_.end()) {
        return;
    } else if (pointer.phase == PointerPhase::Move) {
        const Point from = contact->at;
        contact->at = pointer.at;
        if (contacts_.size() == 2) pinch(from, pointer.at, contacts_[contact == contacts_.begin() ? 1 : 0].at);
        if (contacts_.size() == 1) drag(from, pointer.at, pointer.touch);
    } else {
        contacts_.erase(contact);
        release(pointer);
    }
}

void Gestures::press(const event::Pointer& pointer) {
    const Point at = pointer.at;
    if (pointer.touch) hover_.reset();
    contacts_.push_back({pointer.id, at});
    pressedAt_ = at;
    draft_.reset();
    heldKey_.reset();
    if (contacts_.size() > 1) {
        drag_ = Drag::Pinch;
    } else if (overPlot(at)) {
        drag_ = Drag::Undecided;
        anchor_ = oppositeEdge(at).value_or(scale().timeAt(at.x));
    } else {
        drag_ = areas_.noteAxis.contains(at) ? Drag::PanPitch : Drag::None;
        if (overKeys(at, pointer.touch)) drag_ = Drag::Keys;
        if (areas_.ruler.contains(at)) drag_ = Drag::Scrub;
        if (areas_.overview.contains(at)) drag_ = Drag::ScrubOverview;
        if (drag_ != Drag::PanPitch) drag(at, at, pointer.touch);
    }
}

void Gestures::drag(Point from, Point to, bool touch) {
    const PlotScale plot = scale();
    const Seconds time = plot.timeAt(std::clamp(to.x, plot.rect.x, plot.rect.right()));
    if (drag_ == Drag::Undecided) {
        const float across = std::abs(to.x - pressedAt_.x);
        const float upright = std::abs(to.y - pressedAt_.y);
        if (std::max(across, upright) < (touch ? 10.0F : 4.0F)) return;
        const bool selects = session_.canPlay() && (!touch || session_.looping() || oppositeEdge(pressedAt_));
        drag_ = selects ? Drag::Select : Drag::Pan;
        if (touch && upright > across) drag_ = Drag::PanPitch;
        if (picker_.band() && areas_.plot.contains(pressedAt_)) drag_ = Drag::Band;
    }
    switch (drag_) {
        case Drag::Band:
            if (picker_.band())
                picker_.set(plot.noteAt(pressedAt_.y), plot.noteAt(std::clamp(to.y, plot.rect.y, plot.rect.bottom())));
            break;
        case Drag::Select: draft_ = TimeRange{std::min(anchor_, time), std::max(anchor_, time)}; break;
        case Drag::Pan: viewport_.panTime((from.x - to.x) * plot.secondsPerPixel()); break;
        case Drag::PanPitch: viewport_.panPitch(plot.noteAt(from.y) - plot.noteAt(to.y)); break;
        case Drag::Keys:
            heldKey_ = static_cast<int>(std::lround(plot.noteAt(std::clamp(to.y, plot.rect.y, plot.rect.bottom()))));
            break;
        case Drag::Scrub: session_.seek(time); break;
        case Drag::ScrubOverview:
            session_.seek(PlotScale{areas_.overview, {0, session_.duration()}}.timeAt(to.x));
            break;
        default: break;
    }
}

void Gestures::pinch(Point from, Point to, Point other) {
    // Fingers that are nearly level say nothing reliable about that axis.
    const auto stretch = [](float before, float after) {
        return std::min(std::abs(before), std::abs(after)) < 48 ? 1 : std::abs(after / before);
    };
    const PlotScale plot = scale();
    const float across = stretch(from.x - other.x, to.x - other.x);
    const float upright = stretch(from.y - other.y, to.y - other.y);
    if (across != 1) viewport_.zoomTime(across, plot.timeAt(other.x));
    if (upright != 1) viewport_.zoomPitch(upright, plot.noteAt(other.y));
}

void Gestures::release(const event::Pointer& pointer) {
    if (pointer.phase == PointerPhase::Up && draft_) session_.select(draft_->low, draft_->high);
    if (pointer.phase == PointerPhase::Up && drag_ == Drag::Undecided) {
        const Seconds time = scale().timeAt(pointer.at.x);
        const auto& selection = session_.selection();
        if (selection && !selection->contains(time)) session_.clearSelection();
        session_.seek(time);
        if (session_.canPlay()) hover_ = pointer.at;
    }
    draft_.reset();
    heldKey_.reset();
    drag_ = Drag::None;
}

void Gestures::on(const event::Wheel& wheel) {
    const bool onAxis = areas_.noteAxis.contains(wheel.at);
    if (!onAxis && !overPlot(wheel.at) && !areas_.ruler.contains(wheel.at)) return;
    const PlotScale plot = scale();
    // Browsers turn a wheel sideways under Shift, and report a trackpad's pinch as small steps under Ctrl.
    const float turn = wheel.shift ? wheel.delta.x + wheel.delta.y : wheel.delta.y;
    const float factor = std::exp(std::clamp(-turn * (wheel.ctrl ? 0.01F : 0.002F), -0.4F, 0.4F));
    if (onAxis || wheel.shift) {
        viewport_.zoomPitch(factor, plot.noteAt(wheel.at.y));
    } else if (std::abs(wheel.delta.x) > std::abs(wheel.delta.y)) {
        viewport_.panTime(wheel.delta.x * plot.secondsPerPixel());
    } else {
        viewport_.zoomTime(factor, plot.timeAt(wheel.at.x));
    }
}

bool Gestures::cancel() {
    const bool underWay = !contacts_.empty();
    contacts_.clear();
    release({PointerPhase::Leave});
    return underWay;
}

}  // namespace cantoscope::ui
