#pragma once

#include "core/files/workbook.h"

namespace beplan::analysis {

/// Reads every sheet of an Excel 95 to 2003 workbook ([MS-XLS]). A formula gives the value that was saved with it.
Workbook parseXls(std::string_view bytes);

} // namespace beplan::analysis
