#pragma once
// The options that follow from the declarations of a study's settings.

#include "app/cli/arguments.h"
#include "core/study/settings.h"

namespace beplan::cli {

/// Those of designSettings().
Options designOptions();
/// Those of studySettings().
Options studyOptions();
/// Those of them that make up the budget.
Options budgetOptions();
/// Those of metricSettings() for the second to the eighth metric: --second-cv, --third-kind and so on.
Options furtherMetricOptions();
/// Their ranges, which only a command that averages takes.
Options furtherRangeOptions();

/// These edit what the arguments name, in the order of the declarations. They throw UsageError or InputError.
void readSettings(const Arguments& arguments, Candidate& design);
void readSettings(const Arguments& arguments, Study& study);
/// Appends the metrics whose CV is given.
void readFurtherMetrics(const Arguments& arguments, Study& study);

/// From --limits NAME=A,B.
std::vector<std::pair<std::string, OwnLimits>> metricLimitsOf(const Arguments& arguments);

/// "second", "third" and so on.
std::string ordinalOf(std::size_t metric);

} // namespace beplan::cli
