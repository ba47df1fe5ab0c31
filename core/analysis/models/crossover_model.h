#pragma once
// The linear model of any crossover, in one stage or two:
//   ln y = stage + sequence + sequence × stage + subject + period(stage) + treatment + error.
// Subjects are absorbed by centring their rows, so time and memory are linear in the observations. Tested against
// R's lm() and nlme::lme().

#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

/// Uses every observation it is given; each subject must have one. Subject, period and treatment are adjusted for all
/// other terms; stage and sequence terms for all but the subjects. Throws InputError if there is no estimate.
ModelFit fitCrossover(const std::vector<Subject>& subjects, const ModelOptions& options);

/// s²wR or s²wT as the EMA defines it: the residual variance of the model for that treatment's data alone.
std::optional<VarianceEstimate> withinVarianceByAnova(const std::vector<Subject>& subjects, Treatment treatment);

} // namespace beplan::analysis
