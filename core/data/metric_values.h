#pragma once

#include "core/data/metric_records.h"

namespace beplan::analysis {

/// Gives each record that is not excluded the natural logarithm of its value, unless that is missing.
/// Throws InputError if a value cannot be read, or if the decimal mark or the scale is in doubt.
void readLogValues(const DataTable& table, MetricRecords& metric, const ReadOptions& options);

} // namespace beplan::analysis
