#pragma once

// Power averaged over what is not known of the CVs and ratios (assurance): the chance of success.

#include "core/design/cv_estimates.h"
#include "core/search/joint.h"

namespace beplan {

/// How the studies end, over each test's uncertainty. One unscaled test in a single stage that rests on earlier studies
/// is integrated exactly. Otherwise each of the fixed quasi-random points has its own truth. Throws InputError.
Characteristics expectedOutcomes(std::span<const JointTest> tests, const Correlations& correlations,
                                 const Control& control = {});

/// The chance that every true ratio lies where its tests pass in the end, which no size exceeds.
Probability chanceOfEquivalence(std::span<const JointTest> tests, const Correlations& correlations);

} // namespace beplan
