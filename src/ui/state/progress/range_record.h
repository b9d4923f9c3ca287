// What is stored of one singer's voice.
#pragma once

#include <optional>
#include <string>

#include "dsp/result.h"
#include "ui/geometry.h"

namespace cantoscope::ui {

/// Frequencies, so that it outlasts a change of the A4 reference.
struct RangeRecord {
    std::optional<Range<Hertz>> range;
    std::optional<Hertz> passaggio;
    bool operator==(const RangeRecord&) const = default;
};

std::string rangeRecordText(const RangeRecord& record);
Result<RangeRecord> parseRangeRecord(std::string_view text);

}  // namespace cantoscope::ui
