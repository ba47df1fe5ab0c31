#pragma once
// The numbers of an evaluated study. Ratios, limits and CVs are percentages rounded to two decimals.

#include "core/results/analysis_run.h"

namespace beplan {

/// "94.12%" and "80.11–102.45%", rounded as the decision rounds them.
QString roundedPercent(double ratio);
QString roundedRange(double lower, double upper);

Table singleStageTable(const Analysis& run);
Table conditionsTable(const analysis::StudyEvaluation& study, const AcceptanceRule& rule);
Table interimTable(const Analysis& run);
/// For a study with a conclusion.
Table finalTable(const Analysis& run);

struct FittedModel {
    enum class Scope { Study, Stage1, Stage2, Pooled };
    Scope scope;
    analysis::ModelFit fit;
};

/// None for summary statistics.
std::vector<FittedModel> fittedModels(const Analysis& run);
Table anovaTable(const FittedModel& model);

} // namespace beplan
