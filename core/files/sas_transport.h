#pragma once

#include "core/files/workbook.h"

namespace beplan::analysis {

/// Reads a SAS transport (XPORT) library of version 5 or 8. Each data set is a sheet whose row 0 holds the names of
/// its variables, so that row numbers are observation numbers. Every kind of missing value becomes an empty cell.
/// ReadStat is not used here: it reads only the first data set, and takes a truncated file for a complete one.
Workbook parseSasTransport(std::string_view bytes);

} // namespace beplan::analysis
