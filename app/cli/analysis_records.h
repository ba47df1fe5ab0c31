#pragma once

#include "app/cli/output.h"
#include "core/results/analysis_run.h"

namespace beplan::cli {

/// The decision, the estimate and all that led to them.
void addAnalysis(Record& record, const Analysis& run);
/// The subjects left out, the rows skipped and the ANOVA, as lists.
void addAnalysisLists(Record& record, const Analysis& run);
/// The warnings and notes, and what was left out unless `format` prints the lists for reading.
void addAnalysisWarnings(Output& output, const Analysis& run, Format format);

} // namespace beplan::cli
