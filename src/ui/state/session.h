// The take on screen and what is being done with it: recording, loading or playing.
#pragma once

#include "take/own_sound/mask.h"
#include "take/take.h"
#include "ui/bridge/messages.h"
#include "ui/state/take_summary.h"

namespace cantoscope::ui {

enum class Activity { Idle, AwaitingMicrophone, Recording, Loading, Playing };
enum class TakeSource { None, Microphone, File, Demo };

struct TakeOrigin {
    TakeSource source = TakeSource::None;
    std::string fileName;
    /// Set if the sound was isolated from that source's.
    std::optional<command::Isolate> isolation;
};

/// Why register, vowel and voice source are not judged.
enum class Withheld { No, Accompanied, Isolated };

/// What is shown of a take while the rest of it is analysed.
inline constexpr TimeRange arrivingTime{0, 30};

/// What the user asks for goes out as commands at once. What the browser reports comes in through `on`.
class Session {
public:
    explicit Session(CommandSink send) : send_(std::move(send)) {}

    Activity activity() const { return activity_; }
    bool recording() const { return activity_ == Activity::Recording; }
    bool playing() const { return activity_ == Activity::Playing; }
    /// Whether another take may be started or opened.
    bool canStartTake() const { return activity_ == Activity::Idle || playing(); }
    bool canPlay() const { return canStartTake() && duration() > 0; }

    const Take& take() const { return take_; }
    Frames frames() const { return take_.analysis.frames; }
    std::span<const Note> notes() const { return take_.analysis.notes; }
    Seconds duration() const { return take_.analysis.duration; }
    const TakeSummary& summary() const { return summary_; }
    /// Where the app's own sound was heard. Frames, notes and the summary have nothing sung there.
    std::span<const TimeRange> ownSound() const { return ownSound_.spans(); }
    /// What was heard in a frame of it, or 0.
    Hertz ownPitch(int64_t index) const { return ownSound_.silencedPitch(index); }
    const TakeOrigin& origin() const { return origin_; }
    /// Changes whenever another take replaces this one.
    int takeNumber() const { return takeNumber_; }
    /// Changes whenever the analysis does.
    int revision() const { return revision_; }
    /// Whether a new analysis of this take is on its way.
    bool reanalysing() const { return reanalysing_; }
    const TakeOrigin& loadingOrigin() const { return incomingOrigin_; }
    float loadProgress() const { return loadProgress_; }
    /// The take that is being opened, if it is long enough to be waited for and has `arrivingTime` ready.
    const Take* arriving() const;

    bool isolated() const { return original_.has_value(); }
    bool canIsolate() const { return canPlay() && !isolated(); }
    Withheld withheld() const;
    /// Whether they are judged, but with instruments playing at `position` or through much of the take.
    bool timbreUnreliable() const;

    /// The moment that the gauges show: the newest while recording, else the cursor.
    Seconds position() const;
    /// The steady pitch at `position`; 0 when nothing is sung.
    Hertz shownPitch() const;
    const std::optional<TimeRange>& selection() const { return selection_; }
    bool looping() const { return looping_; }
    /// Stays until it is dismissed or the next take starts. Empty if there is none.
    const std::string& notice() const { return notice_; }
    /// The name of the file that the notice is about, if any.
    const std::string& noticeFile() const { return noticeFile_; }
    /// What is wrong with the microphone's sound right now.
    InputProblem liveProblem() const;

    void toggleRecording();
    void openFile();
    void openDemo();
    void cancelLoad() { send_(command::Plain::CancelLoad); }
    void togglePlayback();
    void pause();
    void toggleLoop();
    void seek(Seconds time);
    /// The ends may come in either order. Moves the cursor to the start; a mere sliver selects nothing.
    void select(Seconds from, Seconds to);
    void clearSelection();
    void notify(std::string words, std::string file = {});
    void dismissNotice() { notify({}); }
    /// Live packets do not say in which mode they were analysed, and nor does an empty screen.
    void setLiveMode(bool accompanied);
    /// Isolates a band, or else the voice, in the selection or the whole take. The result stands in for the take.
    void isolate(std::optional<Range<Hertz>> band);
    void showOriginal();
    /// What the app played during this take. While recording, see `OwnSoundMask::follow`.
    void setPlayed(Played played);

    /// Fills a recording with silence up to `at`, which is time 0 of the analysis that goes on with it.
    void splice(Seconds at);

    void rereadSoundWith(TakeAudio::Reread reread) { reread_ = std::move(reread); }
    void onPacket(std::span<const uint8_t> packet);
    void on(const event::RecordingStarted& started);
    void on(event::RecordingStopped);
    void on(Problem problem);
    void on(const event::LoadStarted& started);
    void on(event::IsolationStarted);
    void on(event::LoadProgress progress) { loadProgress_ = std::clamp(progress.fraction, 0.0F, 1.0F); }
    void on(event::LoadFinished finished);
    void on(event::LoadCancelled);
    void on(const event::LoadFailed& failure);
    void on(event::Playback playback);
    void on(event::ReanalysisStarted) { reanalysing_ = true; }
    void on(const event::ReanalysisFailed& failure);

private:
    /// The take that isolated sound stands in for.
    struct Original {
        Take take;
        OwnSoundMask ownSound;
        int number;
        Seconds cursor;
        std::optional<TimeRange> selection;
    };

    void startLoading();
    void finishIsolation();
    /// Call when the analysis has changed other than by growing.
    void summariseAfresh();
    /// The same, for frames that `ownSound_` has not seen. `framesChanged` says that the notes are not theirs.
    void maskAfresh(bool framesChanged);
    void replaceTake(Take take, TakeOrigin origin);
    void sendPlay();

    CommandSink send_;
    TakeAudio::Reread reread_;
    Activity activity_ = Activity::Idle;
    Take take_;
    OwnSoundMask ownSound_;
    TakeOrigin origin_;
    TakeSummary summary_;
    std::optional<Original> original_;
    int takeNumber_ = 0;
    int takesSoFar_ = 0;
    int revision_ = 0;
    bool reanalysing_ = false;
    Seconds lastSplice_ = 0;
    /// Loading fills this, so that a failure leaves the old take as it was.
    Take incoming_;
    TakeOrigin incomingOrigin_;
    float loadProgress_ = 0;
    Seconds cursor_ = 0;
    std::optional<TimeRange> selection_;
    bool looping_ = false;
    std::string notice_;
    std::string noticeFile_;
};

}  // namespace cantoscope::ui
