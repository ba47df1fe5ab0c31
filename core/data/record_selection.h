#pragma once

#include "core/data/metric_records.h"

namespace beplan::analysis {

/// Excludes the records that the table's flag leaves out.
void applyFlag(const DataTable& table, MetricRecords& metric);
/// PKNCA's wide tables have a row for each interval, but each metric in only some of them.
void dropEmptyIntervals(const DataTable& table, MetricRecords& metric);
/// Excludes the user's subjects, and their periods as far as those are known yet.
void applyExclusions(const DataTable& table, const std::vector<DataExclusion>& exclusions, MetricRecords& metric);
/// Throws InputError (Field::DataExclusions) for a subject or period that the data do not have.
void checkExclusions(const DataTable& table, const std::vector<DataExclusion>& exclusions, const MetricRecords& metric);

/// Throws InputError if a cell that matters holds an error or a formula without a value.
void checkCells(const DataTable& table, const MetricRecords& metric);
/// The column that tells several analytes, intervals or studies among the records apart, if there are several.
std::optional<int> seriesColumn(const DataTable& table, const MetricRecords& metric);
/// Throws InputError if the records are those of several analytes, intervals or studies (Field::DataFilter), or have
/// different units.
void checkOneSeries(const DataTable& table, Doubts doubts, MetricRecords& metric);

} // namespace beplan::analysis
