#pragma once
// The third, independent check on both engines: a plain simulator that draws every subject's observations, with
// subject, period and stage effects, fits the full ANOVA, and takes each decision straight from its definition. Of the
// product it uses only the quantile functions and the power of the two one-sided tests.

#include "core/design/alpha_table.h"
#include "core/design/correlations.h"
#include "core/design/plan.h"

#include <cstdint>

namespace beplan::testing {

struct SubjectRun {
    int studies = 20'000;
    std::uint64_t seed = 1;
    bool sequenceByStage = true; ///< the EMA's term in the pooled model
    AlphaTable alphas;           ///< if it has bands, a single stage reads its α from them
};

/// Shares of the studies, and the mean of N with its standard error.
struct SubjectOutcome {
    double pass = 0;
    double passStage1 = 0;
    double stage2 = 0;
    double meanN = 0;
    double meanNError = 0;
    std::vector<double> tests; ///< the share that passes each
};

/// A plan whose rule judges one metric's data.
struct SubjectTest {
    std::size_t metric = 0;
    Plan plan;
    Scenario scenario;
};

/// A study that must pass every test. The correlations are those of the metrics' errors within an observation.
SubjectOutcome simulateSubjects(std::span<const SubjectTest> tests, const Correlations& correlations,
                                const SubjectRun& run);
SubjectOutcome simulateSubjects(const Plan& plan, const Scenario& scenario, const SubjectRun& run);

} // namespace beplan::testing
