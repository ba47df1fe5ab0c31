#pragma once

#include "core/files/workbook.h"

namespace beplan::analysis {

/// Throws InputError if a row has more columns than data_limits.h allows.
void checkColumnCount(std::size_t columns);
/// Notes that the sheet has this many columns, and tells whether they are within the limit. Beyond it only that sheet
/// is refused, once it is chosen.
bool admitsColumns(Sheet& sheet, std::size_t columns);

/// Throws InputError if a file has more sheets than data_limits.h allows.
void checkSheetCount(std::size_t sheets);

/// Throws InputError if these are more rows or cells than data_limits.h allows.
void checkTableSize(std::size_t rows, std::size_t cells);
/// Throws the InputError for a workbook that cannot be read.
[[noreturn]] void refuseWorkbook();

/// Holds one file to the limits on rows, cells and text while its sheets are filled.
class CellBudget {
public:
    /// Appends `row` unless it is empty, and tells whether it did. Throws InputError beyond a limit.
    bool append(Sheet& sheet, Row row);
    /// Records cells that are merged over several rows; each such range counts as a cell.
    void merge(Sheet& sheet, const MergedCells& range);
    /// Counts bytes that were unpacked or copied. Throws InputError beyond the limit.
    void spend(std::size_t bytes);

private:
    std::size_t rows_ = 0;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace beplan::analysis
