// What people write about a take, and the size of its sound.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "dsp/units.h"
#include "take/archive/fault.h"

namespace cantoscope::archive {

struct Comment {
    std::string id;
    Seconds start = 0;
    /// Empty for a comment at a moment.
    std::optional<Seconds> end;
    std::string author;
    std::string text;
    /// Milliseconds since 1970; 0 when unknown.
    int64_t createdAt = 0;

    bool operator==(const Comment&) const = default;
};

/// All text is UTF-8.
struct TakeDetails {
    std::string title;
    std::string student;
    /// Milliseconds since 1970; 0 when unknown.
    int64_t recordedAt = 0;
    std::vector<Comment> comments;
    bool accompanied = false;
    int sampleRate = 0;
    uint64_t samples = 0;
    /// Texts that the app keeps with the take, by name. Each has a form and a version of its own.
    std::map<std::string, std::string> annotations;
    /// How much has been cut from the start of the take that the annotations' times refer to.
    Seconds annotationShift = 0;

    Seconds duration() const noexcept { return static_cast<Seconds>(samples) / sampleRate; }
    bool operator==(const TakeDetails&) const = default;
};

/// JSON with the names above. Bytes that are not UTF-8 become U+FFFD.
std::string formatDetails(const TakeDetails& details);
/// On success the details pass `checkDetails`, and the comments lie within the take and have distinct ids.
Fault parseDetails(std::string_view json, TakeDetails& details);
/// Against the limits of a file.
Fault checkDetails(const TakeDetails& details);

}  // namespace cantoscope::archive
