#pragma once
// The linear model of any crossover, in one stage or two, and in dosing groups (ICH M13A):
//   ln y = stage + group(stage) + sequence + sequence × stage + sequence × group + subject + period(group)
//          + treatment + error.
// Tested against R's lm() and nlme::lme().

#include "core/analysis/models/model_fit.h"
#include "core/data/subject_data.h"

namespace beplan::analysis {

/// Uses every observation it is given; each subject must have one. Subject, period and treatment are adjusted for all
/// other terms; stage, group and sequence terms for all but the subjects. Throws InputError if there is no estimate.
ModelFit fitCrossover(const std::vector<Subject>& subjects, const ModelOptions& options);

} // namespace beplan::analysis
