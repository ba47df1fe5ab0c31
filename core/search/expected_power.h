#pragma once

// Power averaged over the posterior of the CVs and ratios under the usual non-informative prior (assurance).

#include "core/design/cv_estimates.h"
#include "core/search/joint.h"

namespace beplan {

/// The tests' scenarios are the estimates. One test in a single stage is integrated exactly. Otherwise each of the
/// fixed quasi-random points has its own truth: variances from the diagonal of a Wishart matrix, and correlated normal
/// ratios. Throws InputError.
Probability expectedPower(std::span<const JointTest> tests, const Correlations& correlations,
                          const Uncertainty& uncertainty, const Control& control = {});

} // namespace beplan
