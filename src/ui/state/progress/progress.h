// The library's takes as the Progress page needs them. While that is open, takes without a digest get one in turn.
#pragma once

#include "ui/state/preferences.h"
#include "ui/state/progress/report.h"
#include "ui/state/progress/singer_range.h"

namespace cantoscope::ui {

enum class ProgressTopic { Map, Range, Intonation, Vibrato };

class Progress {
public:
    struct Student {
        /// Empty for the user, who has the takes that are filed under nobody.
        std::string name;
        int takes = 0;
    };
    /// Of the chosen student's takes.
    struct Backlog {
        int done = 0;
        int waiting = 0;
        /// Of the one that is being analysed.
        float fraction = 0;
        int failed = 0;
        std::string failure;
    };

    Progress(const CommandSink& send, const Session& session, const Preferences& preferences, SingerRange& range)
        : send_(send), session_(session), preferences_(preferences), range_(range) {}

    bool listed() const { return today_.has_value(); }
    /// Why the library could not be read, after "because". Empty if it could.
    const std::string& problem() const { return problem_; }
    /// The user first.
    const std::vector<Student>& students() const { return students_; }
    const std::string& student() const { return student_; }
    void choose(const std::string& student);
    Period period() const { return period_; }
    void setPeriod(Period period);
    const ProgressReport& report() const { return report_; }
    const Backlog& backlog() const { return backlog_; }

    /// Called after every event and packet, and before every frame.
    void reconcile();
    void on(const ProgressEvent& event);
    void onPacket(std::span<const uint8_t> packet);

    /// What is shown where there is room for only one.
    ProgressTopic topic = ProgressTopic::Map;
    /// What is typed in the list of students.
    std::string search;

private:
    struct Entry {
        ListedTake listing;
        std::optional<practice::Digest> digest;
    };

    void handle(const event::TakesListed& list);
    void handle(const event::TakesNotListed& failure) { problem_ = failure.reason; }
    void handle(event::DigestProgress progress) { backlog_.fraction = std::clamp(progress.fraction, 0.0F, 1.0F); }
    void handle(const event::DigestReady& ready);
    void handle(const event::DigestFailed& failure);
    void handle(const event::LessonChanged& lesson);
    /// Makes the report again, and asks for the next take that it lacks.
    void refresh();

    const CommandSink& send_;
    const Session& session_;
    const Preferences& preferences_;
    SingerRange& range_;
    bool watching_ = false;
    /// Whether the takes have been listed since the watching began.
    bool fresh_ = false;
    std::optional<int> today_;
    std::string problem_;
    std::vector<Entry> entries_;
    std::vector<Student> students_{1};
    std::string student_;
    Period period_ = Period::AllTime;
    Hertz referenceA_ = concertA;
    ProgressReport report_;
    Backlog backlog_;
    /// The take that is being analysed, and then its analysis.
    std::string analysing_;
    std::optional<Analysis> analysis_;
    /// The reasons, by take. These takes are tried again when the page is next opened.
    std::map<std::string, std::string> failures_;
};

}  // namespace cantoscope::ui
