#pragma once

#include "app/cli/output.h"
#include "core/trial/secondary_metrics.h"
#include "core/trial/trial_decision.h"

namespace beplan::cli {

/// The words of --model, in the order of IntervalModel.
QStringList modelWords();

/// One part's decision, its estimate and all that led to them.
void addAnalysis(Record& record, const StudyAnalysis& study, const PartAnalysis& part);
/// The same, with what only subject data tell: the means, the ANOVA, and what was left out.
void addDataAnalysis(Record& record, const StudyAnalysis& study, const PartAnalysis& part);
/// Where the part stands, and the one decision of the study.
void addStudyDecision(Record& record, const StudyAnalysis& study, const PartAnalysis& part);
/// The warnings and notes, and what was left out unless `format` prints the lists for reading.
void addAnalysisWarnings(Output& output, const StudyAnalysis& study, Format format);

void addShift(Record& record, const std::optional<analysis::Shift>& shift);
void addDescribed(Record& record, const DescribedMetric& metric);

} // namespace beplan::cli
