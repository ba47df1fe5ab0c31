#pragma once

#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

/// The logarithms of all observations of one treatment.
GroupSums groupSums(const std::vector<Subject>& subjects, Treatment treatment);

/// Compares two groups of subjects with one observation each. Only ParallelTest::Anova has terms for stages and
/// dosing groups; the table of Welch's test is that of the t-test. With covariates or further groups there is one
/// residual variance, whatever the test. Throws InputError if there is no estimate.
ModelFit fitParallel(const std::vector<Subject>& subjects, ParallelTest test, bool stageTerm = false);

} // namespace beplan::analysis
