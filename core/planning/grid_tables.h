#pragma once
// Tables over the values that the user lists, or over values around the study's own. All of these throw InputError.

#include "core/planning/results.h"

namespace beplan {

/// Ascending, and each once.
std::vector<double> tableCvs(const Study& study, std::size_t metric);
std::vector<double> tableRatios(const Study& study, std::size_t metric);
std::vector<double> tableTargets(const Study& study);
/// By default half, once and one and a half times the size of this design, in whole sequences of all.
std::vector<double> tableSizes(const StudyResult& result, std::size_t design);

/// One design sized as for a comparison, with a row for each target power and CV of the first metric, and a size and a
/// cost for each ratio.
Table sizeTable(const Study& study, std::size_t design, const Control& control = {});

/// The operating characteristics of one design, for each size, CV and ratio.
Table characteristicsTable(const StudyResult& result, Focus focus, const Control& control = {});

} // namespace beplan
