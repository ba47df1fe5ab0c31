#pragma once
// The probability that one study passes several tests, on up to four correlated metrics. See docs/joint-power.md.

#include "core/design/correlations.h"
#include "core/design/cv_estimates.h"
#include "core/search/evaluator.h"
#include "core/simulation/staged_test.h"

namespace beplan {

/// One rule put to one metric's data. The tests of a study share layout, subjects and staging, and those of one metric
/// its scenario; each has its own rule, α and estimation.
struct JointTest {
    std::size_t metric = 0;
    Scenario scenario;
    Evaluator evaluator;
    bool counts = true;      ///< otherwise it only steers the stages, and the study may pass without it
    Uncertainty uncertainty; ///< over which its scenario is averaged
};

/// The tests as the simulator takes them. They must outlive what is made from those of two stages.
std::vector<simulation::SingleStageTest> singleStageTests(std::span<const JointTest> tests);
std::vector<simulation::StagedTest> stagedTests(std::span<const JointTest> tests);

struct JointResult {
    Characteristics study;
    /// Each test's probability of passing within this study. With two stages that is not its power alone: another test
    /// may stop the study, or enlarge it.
    std::vector<Probability> tests;
};

/// The study passes if every test does. With two stages decideStage() says whether and how it goes on.
///
/// The first evaluator's settings apply. Tests that are alike count once, and a single one is left to its evaluator.
/// Several are simulated with the seed only if the settings ask for simulation. Otherwise the result is exact, or comes
/// from a fixed set of quasi-random points, with a standard error of about 1e-4 for one stage and 3e-4 for two at the
/// default tolerance (3e-4 and 5e-4 if the truth is uncertain), and in proportion to the root of any other. Throws
/// InputError.
JointResult jointly(std::span<const JointTest> tests, const Correlations& correlations, const Control& control = {});

} // namespace beplan
