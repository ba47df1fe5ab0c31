#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Chooses the sheet, finds its header and the meaning of its columns, applies the filters, and sets titles, comments
/// and footnotes aside. Throws InputError if the sheet is in doubt  or empty.
DataTable findTable(const Workbook& workbook, const ReadOptions& options);

/// Throws InputError if the table has no rows, or if a row of a text file does not line up with the header.
void checkRows(const DataTable& table);

} // namespace beplan::analysis
