// Plays the browser's and the singer's part in an attempt.
#pragma once

#include "ui/screen.h"

namespace cantoscope::ui {

/// What the analysis makes of someone who sings `exercise` exactly, from `start` in a take of this duration.
inline Analysis analysisOfSinging(const practice::Exercise& exercise, Seconds start, Seconds duration) {
    Analysis analysis{.duration = duration};
    analysis.frames.resize(static_cast<size_t>(frameAt(duration)));
    for (const practice::TargetNote& note : exercise.notes) {
        const float registerScore = note.registerGoal == practice::RegisterGoal::Head ? 0.8F : -0.8F;
        const int64_t end = std::min<int64_t>(frameAt(start + note.end), std::ssize(analysis.frames));
        for (int64_t i = std::max<int64_t>(frameAt(start + note.start), 0); i < end; ++i) {
            const auto index = static_cast<size_t>(i);
            analysis.frames[index] = {.f0 = notation::hertzOf(note.pitchAt(frameTime(index) - start)),
                                      .periodicity = 0.98F,
                                      .level = -20,
                                      .peak = -14,
                                      .registerScore = registerScore,
                                      .steady = true};
        }
    }
    return analysis;
}

class PracticeRoom : public Screen {
protected:
    const Room& room() const { return app.scene().room; }
    const Session& session() const { return app.scene().session; }

    /// The whole name of the first control whose name starts so.
    std::string nameFrom(std::string_view start) const {
        for (const Control& each : controls) {
            if (each.name.starts_with(start)) return each.name;
        }
        return "absent";
    }
    void openExercise(std::string_view title) {
        press("View: Exercises");
        press(nameFrom(title));
    }
    long timesAsked(command::Plain wanted) const {
        const auto all = sent<command::Plain>();
        return std::count(all.begin(), all.end(), wanted);
    }

    void openMicrophone() {
        heard = {};
        handle(event::RecordingStarted{});
    }
    /// Records on until `end`, or until the app asks to stop. True if it has.
    bool singUntil(Seconds end, const practice::Exercise& sung) {
        const long stops = timesAsked(command::Plain::StopRecording);
        while (heard.duration < end && timesAsked(command::Plain::StopRecording) == stops) {
            heard = analysisOfSinging(sung, room().offset(), std::min(heard.duration + 0.25, end));
            // It replaces the frames, where a live packet would add to them.
            app.handlePacket(packAnalysis(heard));
        }
        draw();
        return timesAsked(command::Plain::StopRecording) > stops;
    }
    void endTake() {
        handle(event::RecordingStopped{});
        handle(event::ReanalysisStarted{});
        app.handlePacket(packAnalysis(heard));
        draw();
    }
    /// From the opening of the microphone to the scores.
    void singAttempt(const practice::Exercise& sung) {
        openMicrophone();
        EXPECT_TRUE(singUntil(60, sung)) << "the recording did not stop by itself";
        endTake();
    }
    void singTargets() { singAttempt(practice::Exercise(room().targets())); }

    /// Empty if the app has stored none.
    command::Annotate storedAttempt() const {
        command::Annotate last;
        for (const command::Annotate& each : sent<command::Annotate>()) {
            if (each.name == attemptAnnotation) last = each;
        }
        return last;
    }
    void reopen(const Analysis& analysis, const std::string& annotation, Seconds trimmed = 0) {
        load(packAnalysis(analysis));
        handle(event::TakeDetails{.annotations = {{attemptAnnotation, annotation}}, .annotationShift = trimmed});
    }

    Analysis heard;
};

}  // namespace cantoscope::ui
