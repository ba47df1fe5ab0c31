#pragma once
// A study's probability of passing, given all but its last estimates, which are integrated out.
// `controls` lists the tests whose own powers are wanted as control variates.

#include "core/simulation/quasi_integral.h"
#include "core/simulation/single_stage.h"
#include "core/simulation/two_stage.h"

namespace beplan::simulation {

/// A point gives the variances.
Integrand singleStageIntegrand(std::vector<SingleStageTest> tests, const Correlations& correlations,
                               std::vector<std::size_t> controls);

/// A point gives all of stage 1, and the variances of stage 2. A control must follow the scheme.
Integrand twoStageIntegrand(std::vector<StagedTest> tests, const Correlations& correlations,
                            const std::vector<std::size_t>& controls);

/// The same where the caller draws the truth. All points weigh alike.
using GivenTruth = std::function<PointValues(const std::vector<TrueValues>& truths, QuasiSampler& sampler)>;

GivenTruth singleStageGivenTruth(std::vector<SingleStageTest> tests, const Correlations& correlations);
GivenTruth twoStagesGivenTruth(std::vector<StagedTest> tests, const Correlations& correlations);

} // namespace beplan::simulation
