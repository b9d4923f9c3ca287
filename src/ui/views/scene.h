// All the state of the interface, and what views draw with.
#pragma once

#include "ui/spectrogram/column_ring.h"
#include "ui/state/comparison/comparison.h"
#include "ui/state/device/device.h"
#include "ui/state/gestures.h"
#include "ui/state/notation.h"
#include "ui/state/progress/hints.h"
#include "ui/state/progress/progress.h"
#include "ui/state/settings/settings.h"
#include "ui/state/tuning.h"
#include "ui/state/voice_picture.h"
#include "ui/state/voice_profiles.h"
#include "ui/widgets/sheet.h"

namespace cantoscope::ui {

struct Scene;

struct Dialog {
    const char* title;
    void (*fill)(Scene&, Sheet&);
};

/// It outlives every frame, so actions may capture it. Each part may refer to those above it.
struct Scene {
    Painter& paint;
    Widgets& widgets;
    const CommandSink& send;

    Preferences preferences;
    /// What the library knows of the take on screen.
    event::TakeDetails details;
    Session session{send};
    Viewport viewport;
    BandPicker picker{session};
    Gestures gestures{session, viewport, picker};
    Storage storage{send};
    AnalysisSettings analysisSettings{send, storage};
    Tuning tuning{send, analysisSettings};
    VoiceProfiles profiles{session, storage};
    VoiceExaminer examiner;
    Settings settings{send, storage, preferences};
    Device device{send, session};
    Sound sound{send, session, storage, details};
    SingerRange range{send, session, storage, viewport};
    Hints hints{session, storage};
    Progress progress{send, session, preferences, range};
    Room room{send, session, device, viewport, storage, sound, range, preferences, details};
    Comparison comparison{send, session, storage, sound, room, details};

    std::optional<Dialog> dialog;
    /// What is typed in the profiles dialog.
    std::string profileName;
    bool touch = false;
    bool fileOverPage = false;

    // Left by the views of the last frame.
    GestureAreas areas;
    std::optional<SpectrogramPicture> spectrogram;
    /// The plot with its axes, or the view in its place.
    Rect picture;

    void closeDialog() {
        tuning.cancel();
        profiles.dismissOutcome();
        dialog.reset();
    }
    bool hasTake() const { return session.origin().source != TakeSource::None; }
    /// Whether the plot invites the user to start.
    bool welcoming() const {
        return !hasTake() && session.activity() == Activity::Idle && preferences.page == Page::Sing && !room.active();
    }
};

}  // namespace cantoscope::ui
