// "Tune to my voice": leads a singer through the same notes in chest and in head voice, and has a model trained on
// them.
#pragma once

#include <array>

#include "take/take.h"
#include "ui/state/analysis_settings.h"

namespace cantoscope::ui {

enum class VoiceHeight { Lower, Higher };
/// `Listen` and `Sing` alternate for each note. `ChangeRegister` waits for the singer, between chest and head.
enum class TuningStep { Introduction, AwaitingMicrophone, Listen, Sing, ChangeRegister, Training, Tuned, Failed };

/// It records apart from the Session, so the take on screen stays. The microphone's clock times it.
class Tuning {
public:
    /// Semitones above the first note: the start of a major scale.
    static constexpr std::array scale{0, 2, 4, 5, 7};
    static constexpr int noteCount = 2 * scale.size();

    Tuning(CommandSink send, AnalysisSettings& settings) : send_(std::move(send)), settings_(settings) {}

    TuningStep step() const { return step_; }
    VoiceHeight voice() const { return voice_; }
    /// The MIDI number of a note, counted through the chest notes and then the head notes.
    int midiOf(int note) const { return firstMidi_ + scale[note % scale.size()]; }
    int note() const { return note_; }
    bool inHead() const { return note_ >= noteCount / 2; }
    /// How much of this note has been sung, from 0 to 1.
    float held() const;
    /// 0 when nothing is sung, and while the reference tone sounds.
    Hertz sungPitch() const;
    bool onTarget(Hertz pitch) const;
    InputProblem inputProblem() const;
    /// For `Tuned`, and for `Failed`.
    const event::Calibrated& result() const { return result_; }
    const std::string& failure() const { return failure_; }

    void chooseVoice(VoiceHeight voice);
    void transpose(int semitones);
    void start();
    /// Plays the note's reference tone, and starts the note afresh.
    void playNote();
    void skipNote() { nextNote(); }
    /// Goes back to the introduction from any step.
    void cancel();

    void onPacket(std::span<const uint8_t> packet);
    void on(event::TuningStarted);
    void on(event::ToneEnded);
    void on(event::TuningInterrupted interrupted);
    void on(const event::Calibrated& result);
    void on(const event::CalibrationRefused& refusal);

private:
    bool microphoneOpen() const;
    void hear(size_t index);
    void nextNote();
    void fail(std::string advice);

    CommandSink send_;
    AnalysisSettings& settings_;
    TuningStep step_ = TuningStep::Introduction;
    VoiceHeight voice_ = VoiceHeight::Lower;
    int firstMidi_ = 57;
    Take heard_;
    int note_ = 0;
    /// The first frame that is free of the reference tone; empty while that sounds.
    std::optional<size_t> quietFrom_;
    size_t firstHeld_ = 0;
    int heldFrames_ = 0;
    int missedInARow_ = 0;
    command::Calibrate sung_;
    event::Calibrated result_;
    std::string failure_;
};

}  // namespace cantoscope::ui
