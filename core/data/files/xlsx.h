#pragma once

#include "core/data/files/workbook.h"

namespace beplan::analysis {

/// Reads every worksheet of an Office Open XML workbook. A formula gives the value that was saved with it, or its own
/// text after an equals sign if there is none.
Workbook parseXlsx(std::string_view bytes);

} // namespace beplan::analysis
