#pragma once
// What describes a metric's data and its model, apart from the decision.

#include "core/trial/part_evaluation.h"

#include "core/analysis/models/descriptive.h"

namespace beplan {

struct FittedModel {
    enum class Scope { Study, Stage1, Stage2, Pooled };
    Scope scope;
    analysis::ModelFit fit;
};

/// None for summary statistics.
std::vector<FittedModel> fittedModels(const Analysis& run);
Table anovaTable(const FittedModel& model);
Table emptyDescriptiveTable();
std::vector<Cell> descriptiveRow(const QString& name, const analysis::Descriptive& values);
/// Of the evaluable subjects; for subject data only.
Table descriptiveTable(const Analysis& run);
Table combinationTable(const analysis::CombinationTests& tests);

/// Five significant digits, or the whole number.
QString measuredText(double value);
/// Four decimals, or "< 0.0001".
Cell pValueCell(double p);

} // namespace beplan
