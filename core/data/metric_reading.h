#pragma once

#include "core/data/metric_records.h"

namespace beplan::analysis {

struct MetricReading {
    std::vector<Subject> subjects; ///< empty if there is a problem
    std::vector<InputError> problems;
};

/// Takes the records through every step from cells to subjects, and leaves each step's results in them. A step that
/// does not depend on one that failed is still taken, so that all questions come at once.
MetricReading readMetric(const DataTable& table, const ReadOptions& options, MetricRecords& metric);

} // namespace beplan::analysis
