#pragma once

#include "core/data/metric_records.h"

namespace beplan::analysis {

/// Exactly 5% stays, however the product is rounded.
inline bool isCarriedOver(double predose, double cmax) {
    return predose > 0.05 * (1 + 1e-12) * cmax;
}

/// Excludes the periods whose pre-dose concentration exceeds 5% of their Cmax (ICH M13A), in every metric.
/// Throws InputError if the table has no Cmax for that, or if most periods would go, as at steady state.
void applyPredoseRule(const DataTable& table, const ReadOptions& options, MetricRecords& metric);

} // namespace beplan::analysis
