#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Sets DataTable::samples if the table holds concentrations over time, gives the times and the values their columns,
/// and asks where that is in doubt.
void findSampleColumns(DataTable& table, const ReadOptions& options);

} // namespace beplan::analysis
