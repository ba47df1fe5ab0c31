#pragma once

// Power averaged over the posterior of the CVs and ratios under the usual non-informative prior (assurance).

#include "core/design/cv_estimates.h"
#include "core/search/joint.h"

namespace beplan {

/// The tests' scenarios are the estimates. One test is integrated. For several, the variances of the study's `metrics`
/// come from the diagonal of a Wishart matrix and their ratios are correlated normals, at fixed quasi-random points.
/// Throws InputError.
Probability expectedPower(std::span<const JointTest> tests, const Correlations& correlations,
                          const Uncertainty& uncertainty, const Control& control = {});

} // namespace beplan
