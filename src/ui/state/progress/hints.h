// The three hints that explain the picture on a first visit, and the offer of the range test after them.
#pragma once

#include "ui/state/session.h"
#include "ui/state/storage.h"

namespace cantoscope::ui {

enum class Hint { Pitch, Overtones, Register, RangeOffer };

class Hints {
public:
    Hints(const Session& session, Storage& storage) : session_(session), storage_(storage) {}

    /// The one to show wherever nothing more urgent is.
    std::optional<Hint> current() const { return current_; }
    /// Call when a hint is really on screen. From then on, later visits show none.
    void noteShown();
    void next();
    void dismiss() { current_.reset(); }
    void showAgain() { current_ = Hint::Pitch; }

    /// Called after every event and packet, and before every frame.
    void reconcile();
    void restore(const event::Restored& stored);

private:
    const Session& session_;
    Storage& storage_;
    std::optional<Hint> current_;
    bool seen_ = false;
};

}  // namespace cantoscope::ui
