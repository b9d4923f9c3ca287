// The C++ side of web/src/progress/messages.ts: progress over takes.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "dsp/units.h"

namespace cantoscope::ui {

struct ListedTake {
    std::string id;
    std::string student;
    /// The local date, in days from 1 January 1970.
    std::optional<int> day;
    /// Empty if none is stored.
    std::string digest;
};

namespace event {
struct TakesListed {
    int today = 0;
    /// In the order of the students' names.
    std::vector<ListedTake> takes;
};
struct TakesNotListed {
    std::string reason;
};
struct DigestProgress {
    float fraction;
};
struct DigestReady {
    std::string id;
    std::map<std::string, std::string> annotations;
    Seconds annotationShift = 0;
};
struct DigestFailed {
    std::string id;
    std::string reason;
};
struct LessonChanged {
    std::string student;
};
}  // namespace event
using ProgressEvent = std::variant<event::TakesListed, event::TakesNotListed, event::DigestProgress, event::DigestReady,
                                   event::DigestFailed, event::LessonChanged>;

namespace command {
struct WatchTakes {
    bool watching;
};
struct AnalyseForDigest {
    std::string id;
};
struct KeepDigest {
    std::string id;
    std::string digest;
};
}  // namespace command
using ProgressCommand = std::variant<command::WatchTakes, command::AnalyseForDigest, command::KeepDigest>;

}  // namespace cantoscope::ui
