#pragma once
// Why a design that is adjusted, or that no paper describes, holds its level.

#include "core/document/report.h"
#include "core/planning/results.h"

namespace beplan {

bool needsJustification(const MetricResult& metric);
/// The argument, and a table of the type I error. The risks must have been assessed.
std::vector<ReportBlock> justificationBlocks(const Study& study, const DesignResult& design, const MetricResult& metric,
                                             const Control& control);

/// How far the type I error of a scaled design may rise if the products differ in their variances.
QString varianceRatioSentence(const Evaluator& evaluator, const Control& control);

} // namespace beplan
