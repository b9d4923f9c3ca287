#include "ui/state/voice_picture.h"

namespace cantoscope::ui {
namespace {

int64_t frameToExamine(const Session& session) {
    /// Twenty pictures a second are as many as the eye can follow.
    constexpr int64_t framesPerPicture = 5;
    /// Live, the windows must not reach past the newest sound, and closures come later than their frames.
    constexpr int64_t windowFrames = 5;
    constexpr int64_t longestClosureDelay = 30;
    const std::vector<Epoch>& epochs = session.take().analysis.epochs;
    int64_t frame = std::min(frameAt(session.position()), std::ssize(session.frames()) - int64_t{1});
    if (session.recording()) {
        const int64_t closuresUntil = epochs.empty() ? frame : frameAt(epochs.back().time);
        if (frame - closuresUntil < longestClosureDelay) frame = std::min(frame, closuresUntil);
        frame -= windowFrames;
    }
    if (session.recording() || session.playing()) frame -= frame % framesPerPicture;
    return std::max<int64_t>(frame, 0);
}

}  // namespace

const VoicePicture& VoiceExaminer::examine(const Session& session) {
    const int64_t frame = frameToExamine(session);
    // A recording only grows, which leaves an earlier moment as it was.
    const int revision = session.recording() ? -session.takeNumber() : session.revision();
    if (frame == frame_ && revision == revision_) return picture_;
    frame_ = frame;
    revision_ = revision;
    picture_ = {};
    if (session.frames().empty()) return picture_;

    static_assert(TimbreAnalyzer::windowLength >= InverseFilter::windowLength);
    std::vector<float> samples(TimbreAnalyzer::windowLength);
    session.take().audio.read(frame * hopSamples - std::ssize(samples) / 2, samples);
    picture_.pitch = session.frames()[frame].f0;
    picture_.source = inverseFilter_.analyze(samples, picture_.pitch);
    picture_.timbre = timbreAnalyzer_.analyze(samples, picture_.pitch);
    cutWaveform(session.take(), frameTime(frame));
    return picture_;
}

void VoiceExaminer::cutWaveform(const Take& take, Seconds moment) {
    constexpr double cycles = 5;
    const Seconds length = picture_.pitch > 0 ? cycles / picture_.pitch : 0.025;
    const std::vector<Epoch>& epochs = take.analysis.epochs;
    const auto firstFrom = [&](Seconds time) {
        return std::partition_point(epochs.begin(), epochs.end(), [&](const Epoch& at) { return at.time < time; });
    };
    // With a closure in the middle the wave stands still, as on an oscilloscope.
    const auto next = firstFrom(moment);
    if (next != epochs.end() && next->time - moment < length / 2) moment = next->time;

    const int64_t first = std::llround((moment - length / 2) * analysisRate);
    picture_.waveform.resize(std::lround(length * analysisRate) + 1);
    take.audio.read(first, picture_.waveform);
    const TimeRange shown{static_cast<Seconds>(first) / analysisRate,
                          static_cast<Seconds>(first + std::ssize(picture_.waveform) - 1) / analysisRate};
    for (auto epoch = firstFrom(shown.low); epoch != epochs.end() && epoch->time <= shown.high; ++epoch)
        picture_.closures.push_back(static_cast<float>(shown.fractionOf(epoch->time)));
}

}  // namespace cantoscope::ui
