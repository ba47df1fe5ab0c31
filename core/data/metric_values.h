#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// The columns of numbers without another meaning or, in a file with a row for each parameter, the parameters.
std::vector<std::string> candidateMetrics(const DataTable& table);

struct Metric {
    std::string name;
    int column = kNoColumn;
};

/// Finds the metric to evaluate, and moves the rows of other parameters to the table's skipped rows.
/// Throws InputError (Field::DataMetric) if it is in doubt.
Metric selectMetric(DataTable& table, const ReadOptions& options);

/// The natural logarithm of the metric for each row of the table; nothing where it is missing.
/// Throws InputError if a value cannot be read, or if the decimal mark or the scale is in doubt.
std::vector<std::optional<double>> readLogValues(const DataTable& table, const Metric& metric,
                                                 const ReadOptions& options, std::vector<Message>& notes);

} // namespace beplan::analysis
