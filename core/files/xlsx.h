#pragma once

#include "core/files/xml_package.h"

namespace beplan::analysis {

/// Reads every worksheet of an Office Open XML workbook. A formula gives the value that was saved with it.
Workbook parseXlsx(const XmlPackage& package, CellBudget& budget);

} // namespace beplan::analysis
