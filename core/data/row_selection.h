#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Moves the rows that fail the user's filters to the table's skipped rows, or asks about a filter that fits nothing.
void applyFilters(DataTable& table, const ReadOptions& options);

/// Whether an entry such as "excluded" or "included" leaves its row out, whatever the header.
std::optional<bool> verdictOfEntry(std::string_view entry);

/// A column that marks either the rows to leave out or, by its header, those to keep.
class RowFlag {
public:
    RowFlag(const DataTable& table, int column);

    [[nodiscard]] bool leavesOut(const Row& row) const;
    /// Asks if the entries cannot be understood, or leave no row.
    void check(DataTable& table) const;

private:
    int column_;
    bool marksKept_;
    bool blankKeeps_ = true;
};

} // namespace beplan::analysis
