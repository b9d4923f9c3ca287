#include "ui/state/tuning.h"

#include "take/packet.h"
#include "ui/state/notation.h"
#include "ui/state/readings.h"
#include "ui/state/wording.h"

namespace cantoscope::ui {
namespace {

constexpr int framesToHold = 250;
constexpr int longestBreathFrames = 150;
constexpr Seconds referenceToneLength = 1.2;
/// Time for the tone to die away in the room, and for the microphone to deliver the last of it.
constexpr size_t toneDecayFrames = 50;
/// Wide enough for vibrato and for a beginner. The register matters here, not the intonation.
constexpr Semitones targetTolerance = 1;
constexpr Seconds longestTuning = 300;

}  // namespace

float Tuning::held() const { return static_cast<float>(heldFrames_) / framesToHold; }

Hertz Tuning::sungPitch() const {
    return step_ == TuningStep::Sing ? steadyPitch(heard_.analysis.frames, std::ssize(heard_.analysis.frames) - 1) : 0;
}

bool Tuning::onTarget(Hertz pitch) const {
    return pitch > 0 && std::abs(notation::noteOf(pitch) - static_cast<Semitones>(midiOf(note_))) <= targetTolerance;
}

InputProblem Tuning::inputProblem() const {
    return heard_.analysis.frames.empty() ? InputProblem::None : heard_.analysis.frames.back().inputProblem;
}

bool Tuning::microphoneOpen() const {
    return step_ == TuningStep::Listen || step_ == TuningStep::Sing || step_ == TuningStep::ChangeRegister;
}

void Tuning::chooseVoice(VoiceHeight voice) {
    voice_ = voice;
    // A3 to E4, or D4 to A4: where most such voices have both registers.
    firstMidi_ = voice == VoiceHeight::Lower ? 57 : 62;
}

void Tuning::transpose(int semitones) { firstMidi_ = std::clamp(firstMidi_ + semitones, 48, 69); }

void Tuning::start() {
    if (step_ != TuningStep::Introduction) return;
    note_ = 0;
    sung_ = {};
    step_ = TuningStep::AwaitingMicrophone;
    send_(command::Plain::StartTuning);
}

void Tuning::playNote() {
    if (!microphoneOpen()) return;
    step_ = TuningStep::Listen;
    quietFrom_.reset();
    heldFrames_ = 0;
    send_(command::PlayTone{notation::hertzOf(static_cast<Semitones>(midiOf(note_))), referenceToneLength});
}

void Tuning::cancel() {
    if (step_ == TuningStep::Introduction) return;
    step_ = TuningStep::Introduction;
    heard_ = {};
    send_(command::Plain::CancelTuning);
}

void Tuning::fail(std::string advice) {
    cancel();
    step_ = TuningStep::Failed;
    failure_ = std::move(advice);
}

void Tuning::nextNote() {
    if (step_ != TuningStep::Sing) return;
    heldFrames_ = 0;
    if (note_ + 1 == noteCount) {
        step_ = TuningStep::Training;
        send_(sung_);
    } else if (++note_ == noteCount / 2) {
        step_ = TuningStep::ChangeRegister;
    } else {
        playNote();
    }
}

void Tuning::hear(size_t index) {
    if (step_ == TuningStep::Listen && quietFrom_ && index >= *quietFrom_) step_ = TuningStep::Sing;
    if (step_ != TuningStep::Sing) return;
    if (!onTarget(heard_.analysis.frames[index].f0)) {
        // A breath may interrupt a note, but a note that was only brushed starts again.
        if (++missedInARow_ > std::min(heldFrames_, longestBreathFrames)) heldFrames_ = 0;
        return;
    }
    missedInARow_ = 0;
    if (heldFrames_++ == 0) firstHeld_ = index;
    if (heldFrames_ < framesToHold) return;
    (inHead() ? sung_.head : sung_.chest).push_back({frameTime(firstHeld_), frameTime(index)});
    nextNote();
}

void Tuning::onPacket(std::span<const uint8_t> packet) {
    if (!microphoneOpen()) return;
    const size_t before = heard_.analysis.frames.size();
    if (!applyPacket(packet, heard_)) return fail(adviceFor(Problem::AudioFailed));
    for (size_t index = before; index < heard_.analysis.frames.size(); ++index) hear(index);
    if (microphoneOpen() && heard_.analysis.duration > longestTuning)
        fail("Tuning stopped after five minutes. If the notes were out of reach, move them lower or higher.");
}

void Tuning::on(event::TuningStarted) {
    if (step_ != TuningStep::AwaitingMicrophone) return;
    step_ = TuningStep::Listen;
    playNote();
}

void Tuning::on(event::ToneEnded) { quietFrom_ = heard_.analysis.frames.size() + toneDecayFrames; }

void Tuning::on(event::TuningInterrupted interrupted) {
    if (microphoneOpen() || step_ == TuningStep::AwaitingMicrophone) fail(tuningAdviceFor(interrupted.problem));
}

void Tuning::on(const event::Calibrated& result) {
    if (step_ != TuningStep::Training) return;
    step_ = TuningStep::Tuned;
    heard_ = {};
    result_ = result;
    settings_.adoptPersonalModel(result.model);
}

void Tuning::on(const event::CalibrationRefused& refusal) {
    if (step_ == TuningStep::Training) fail("Nothing was changed: " + refusal.reason + ".");
}

}  // namespace cantoscope::ui
