#pragma once

#include "core/data/metric_records.h"

namespace beplan::analysis {

/// Excludes the periods whose pre-dose concentration exceeds 5% of their Cmax (ICH M13A), in every metric.
/// Throws InputError if the table has no Cmax for that, or if most periods would go, as at steady state.
void applyPredoseRule(const DataTable& table, const ReadOptions& options, MetricRecords& metric);

} // namespace beplan::analysis
