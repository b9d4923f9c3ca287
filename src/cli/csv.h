// Reads comma-separated text as spreadsheets and people save it.
#pragma once

#include "cli/files.h"

namespace cantoscope {

struct CsvRow {
    /// Counted from 1.
    int line;
    std::vector<std::string> cells;
};

/// Takes UTF-8, or UTF-16 with its mark; commas, semicolons or tabs; quotes; and any line ending. Cells are trimmed
/// and empty rows left out. Throws `UserError`.
std::vector<CsvRow> readCsv(const Path& file);

}  // namespace cantoscope
