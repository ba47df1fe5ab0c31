#pragma once

#include "core/files/xml_package.h"

namespace beplan::analysis {

/// Reads every table of an OpenDocument spreadsheet. A formula gives the value that was saved with it.
Workbook parseOds(const XmlPackage& package, CellBudget& budget);

} // namespace beplan::analysis
