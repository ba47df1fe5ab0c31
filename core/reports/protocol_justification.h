#pragma once
// Why a design that is adjusted, or that no paper describes, holds its level.

#include "core/document/report.h"
#include "core/planning/results.h"

namespace beplan {

bool needsJustification(const MetricResult& metric);
/// The argument, and a table of the type I error. The risks must have been assessed.
std::vector<ReportBlock> justificationBlocks(const Study& study, const DesignResult& design, const Part& part,
                                             const Control& control);

} // namespace beplan
