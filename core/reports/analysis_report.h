#pragma once
// The results report of an evaluated study, whole or by its sections, for the screen and for documents.

#include "core/reports/analysis_figures.h"
#include "core/reports/analysis_methods.h"
#include "core/trial/trial_evaluation.h"

namespace beplan {

/// The conclusion as a lead, each part's sentence, the warnings, the forest plot and the table of all parts.
std::vector<ReportBlock> conclusionBlocks(const TrialAnalysis& study);
/// One metric: its results under each rule, its descriptive statistics, its subjects and its ANOVA.
std::vector<ReportBlock> metricBlocks(const StudyAnalysis& study, std::size_t metric);
/// The sources, and all that was left out.
std::vector<ReportBlock> dataBlocks(const StudyAnalysis& study);

/// Those sections and the methods, each under a heading of level 1.
std::vector<ReportBlock> analysisBlocks(const TrialAnalysis& study);
Report analysisReport(const TrialAnalysis& study);

} // namespace beplan
