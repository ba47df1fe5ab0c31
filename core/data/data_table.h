#pragma once

#include "core/data/files/workbook.h"
#include "core/data/read_options.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

inline constexpr int kNoColumn = -1;

/// A sheet's header, the meaning of its columns, and its rows of data. It points into the workbook.
struct DataTable {
    const Sheet* sheet = nullptr;
    const Row* header = nullptr;
    PerRole<int> columns; ///< from 0, or kNoColumn
    std::vector<const Row*> rows;
    std::vector<SkippedRow> skippedRows;
    std::vector<Message> notes;
    /// Why the columns are not settled. The rest is then a best guess, good for a preview only.
    std::optional<Message> columnProblem;

    [[nodiscard]] bool has(ColumnRole role) const { return columns[role] != kNoColumn; }
    [[nodiscard]] bool hasRole(int column) const;
    [[nodiscard]] const std::string& text(const Row& row, ColumnRole role) const { return row.at(columns[role]).text; }
    /// The distinct entries of a column, as first spelled and in the order of the file.
    [[nodiscard]] std::vector<std::string> labels(ColumnRole role) const;
    /// The columns with this header or, if there is none, the one at this position from 1.
    [[nodiscard]] std::vector<int> columnsNamed(const std::string& name) const;
};

/// Chooses the sheet, finds its header and sets titles, comments and footnotes aside.
/// Throws InputError if the sheet is in doubt or empty.
DataTable findTable(const Workbook& workbook, const ReadOptions& options);

/// Throws InputError if a row of a text file has cells that do not line up with the header.
void checkRowWidths(const DataTable& table);

} // namespace beplan::analysis
