#pragma once

#include "core/files/workbook.h"

namespace beplan::analysis {

bool isSasDataSet(std::string_view bytes);
/// Reads a SAS7BDAT file with ReadStat. Row 0 holds the names of the variables, and every kind of missing value becomes
/// an empty cell.
Sheet parseSasDataSet(std::string_view bytes);

} // namespace beplan::analysis
