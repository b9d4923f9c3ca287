#include "ui/state/sound/own_sound.h"

namespace cantoscope::ui {

Result<std::vector<TimeRange>> readOwnSound(const std::map<std::string, std::string>&, Seconds,
                                            std::span<const Frame>) {
    return std::vector<TimeRange>{};
}

Analysis withoutOwnSound(Analysis analysis, std::span<const TimeRange>) { return analysis; }

}  // namespace cantoscope::ui
