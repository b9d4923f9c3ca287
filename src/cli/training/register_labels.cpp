#include "cli/training/register_labels.h"

namespace cantoscope {

std::optional<int> registerLabel(const ManifestRow& row, Hertz pitch) {
    if (row.label == "chest") return chestLabel;
    if (row.label == "head") return headLabel;

    const bool belt = row.label == "belt";
    const bool straight = row.label == "straight";
    if (row.singer.starts_with('m') && (belt || straight) && pitch < 350) return chestLabel;
    if (!row.singer.starts_with('f')) return std::nullopt;
    if (belt && pitch < 420) return chestLabel;
    if ((straight || row.label == "breathy") && pitch > 370) return headLabel;
    return std::nullopt;
}

}  // namespace cantoscope
