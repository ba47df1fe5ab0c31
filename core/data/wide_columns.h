#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Whether a header is like "Test", "Cmax_R", "P2" or "AUC period 1".
bool namesTreatmentOrPeriod(std::string_view header);

/// Fills DataTable::wide if the table has a column for each treatment or period, and not a row.
void findWideMetrics(DataTable& table, const ReadOptions& options);

} // namespace beplan::analysis
