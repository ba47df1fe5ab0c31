#pragma once
// A programme over the fixed quasi-random points. A point gives each candidate's truth in every study, the pilot's
// estimates, and all of each study but its last estimates. Given the truth the studies are independent.

#include "core/design/programme_odds.h"
#include "core/simulation/integrands.h"

namespace beplan::simulation {

/// A pivotal study at one of its sizes.
struct SizedStudy {
    double upToFactor = kInfinity; ///< of the pilot's observed standard deviation over the assumed one
    GivenTruth outcomes;
    std::function<Amounts(const Interim&)> amountsOf; ///< given a total of 0 for a single stage
};

struct PivotalStudy {
    std::size_t wave = 0;   ///< a wave starts when all before it have passed
    double correlation = 1; ///< of its true ratios with those of the first study, metric by metric
    Prior prior;
    std::vector<SizedStudy> sizes; ///< ascending
};

/// A pilot measures the truth of the first study.
struct ProgrammeLaw {
    std::vector<PivotalStudy> studies;
    Correlations correlations;    ///< of the first study's metrics
    std::size_t sizingMetric = 0; ///< the one of them whose observed CV sets the sizes
};

/// For each pilot, and within it for each bound: the candidate goes on if its estimates lie within [go, 1/go]. The
/// bounds ascend, and 0 lets every candidate go on. Points are added until each chance has that standard error.
std::vector<ProgrammeOdds> integrateProgramme(const ProgrammeLaw& law, std::span<const PilotLaw> pilots,
                                              std::span<const double> bounds, double error, const Control& control);

} // namespace beplan::simulation
