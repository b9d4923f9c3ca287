// The tables that an analysis is stored as. Names and meanings are kept for ever; new readings get new columns.
#pragma once

#include <optional>

#include "take/archive/column.h"
#include "voice/analysis.h"

namespace cantoscope::archive {

template <typename Row>
struct Column {
    std::string_view name;
    double (*get)(const Row&);
    void (*set)(Row&, double);
    /// A stored value outside these counts as missing.
    double least;
    double most;
    Coding inFile;
    /// Empty if links leave the column out.
    std::optional<Coding> inLink;
};

template <typename Row>
struct Table {
    std::string_view name;
    /// What a row holds where its values are missing.
    Row blank;
    std::vector<Column<Row>> columns;
    double mostRowsPerSecond;
};

/// One row, of what holds for the whole analysis.
const Table<Analysis>& summaryTable();
const Table<Frame>& frameTable();
const Table<Epoch>& epochTable();
const Table<Note>& noteTable();

/// Moves readings off the borders between notes and between registers, so that a link's rounding cannot carry them
/// across.
Frame roundedForLink(Frame frame) noexcept;

}  // namespace cantoscope::archive
