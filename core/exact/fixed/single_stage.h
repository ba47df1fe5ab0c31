#pragma once
// The probability that a single-stage study passes: a difference of two Φ, integrated over the chi variables behind
// s²wR and the standard error. Both integrals are split wherever the rule changes its form, and the outer one
// is bisected towards the kinks that are left, such as where the scaled limit takes over from a constraint.

#include "core/design/acceptance.h"
#include "core/design/characteristics.h"

namespace beplan::exact {

bool applies(const AcceptanceRule& rule, const SimpleLaw& law);

/// `mean` is the logarithm of the true ratio. The error is at most the tolerance unless the result says otherwise.
/// With a `drift`, the estimate's mean is `mean` + drift·√Y, for the law's chi-square Y.
Probability passProbability(const Acceptance& acceptance, const SimpleLaw& law, double mean, Accuracy accuracy,
                            double drift = 0);

} // namespace beplan::exact
