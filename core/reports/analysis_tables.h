#pragma once
// The numbers on which a decision rests. Ratios and limits are percentages rounded as the rule rounds them.

#include "core/reports/analysis_wording.h"

namespace beplan {

/// A row for each metric and distinct rule.
Table partsTable(const StudyAnalysis& study);

Table singleStageTable(const Analysis& run);
Table conditionsTable(const analysis::StudyEvaluation& study, const AcceptanceRule& rule);
/// Where the check found outliers.
Table outlierTable(const Analysis& run);
Table interimTable(const Analysis& run);
/// For a part with data of stage 2.
Table finalTable(const PartAnalysis& part);

} // namespace beplan
