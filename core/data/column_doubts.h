#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Asks about each unused column that looks like a subject, period, stage, group or flag, by its header or by its
/// entries. Any answer for that role, "no such column" included, settles it.
void askAboutUnusedColumns(DataTable& table, const ReadOptions& options);

} // namespace beplan::analysis
