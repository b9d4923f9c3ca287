// Why a take cannot be read or written.
#pragma once

#include <string_view>

#include "dsp/result.h"

namespace cantoscope::archive {

enum class [[nodiscard]] Fault{
    None,     NotOurs,          Cut,         Damaged,           Newer,    NoSound, TooLongForFile, TooLongForLink,
    TooLarge, TooLargeUnpacked, TooMuchText, TooMuchAnnotation, NoMemory,
};

inline bool failed(Fault fault) noexcept { return fault != Fault::None; }

/// `subject` is what the user holds: "file" or "link".
Failure describe(Fault fault, std::string_view subject);

}  // namespace cantoscope::archive
