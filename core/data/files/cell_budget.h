#pragma once

#include "core/data/files/workbook.h"

namespace beplan::analysis {

/// Throws InputError if a row has more columns than data_limits.h allows.
void checkColumnCount(std::size_t columns);
/// Throws InputError if a file has more sheets than data_limits.h allows.
void checkSheetCount(std::size_t sheets);

/// Holds one file to the limits on rows, cells and text while its sheets are filled.
class CellBudget {
public:
    /// Appends `row` unless it is empty, and tells whether it did. Throws InputError beyond a limit.
    bool append(Sheet& sheet, Row row);
    /// Counts bytes that were unpacked or copied. Throws InputError beyond the limit.
    void spend(std::size_t bytes);

private:
    std::size_t rows_ = 0;
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace beplan::analysis
