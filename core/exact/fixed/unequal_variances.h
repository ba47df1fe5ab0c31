#pragma once
// A single stage with any variances and sequence sizes. s²wR is always independent of the estimate and of the rest of
// SE². That rest is a weighted sum of chi-squares, on which the estimate may depend: a mixture of simple laws
// (chi_square_sum.h), which is refined until two orders agree.

#include "core/exact/fixed/single_stage.h"

namespace beplan::exact {

/// False for a limit on σwT/σwR under ANOVA, and where the variances differ so much that the mixture would be long.
bool applies(const AcceptanceRule& rule, const LinearModel& model, const Scenario& scenario);

/// The error is at most the tolerance unless the result says otherwise.
Probability passProbability(const Acceptance& acceptance, const LinearModel& model, const Scenario& scenario,
                            Accuracy accuracy);

} // namespace beplan::exact
