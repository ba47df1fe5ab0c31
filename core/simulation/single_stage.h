#pragma once
// Single-stage studies, each drawn in constant time from the general law of its statistics.

#include "core/design/acceptance.h"
#include "core/design/correlations.h"
#include "core/design/sampled_study.h"
#include "core/simulation/df_polynomial.h"
#include "core/simulation/driver.h"
#include "core/simulation/normal_box.h"
#include "core/simulation/prior.h"

namespace beplan::simulation {

/// One test's statistics for a block of studies.
struct BlockStatistics {
    Block<float> estimate;
    Block<float> error; ///< SE²
    Block<float> reference;
    Block<float> test;
};

/// A rule put to one metric's data. The tests of a study share layout and subjects.
struct SingleStageTest {
    Acceptance acceptance;
    SamplingLaw law;
    Belief belief;
    /// For parallel groups under Welch's test: t(α, df), and the sizes of the test and the reference group.
    struct Welch {
        DfPolynomial critical;
        StageSizes sizes;
    };
    std::optional<Welch> welch;
    std::size_t metric = 0;

    /// The estimates that pass.
    [[nodiscard]] Windows passing(const BlockStatistics& drawn) const;
};

/// Draws the statistics of all tests from the same data.
class SingleStageDraws {
public:
    SingleStageDraws(std::vector<SingleStageTest> tests, const Correlations& correlations);

    [[nodiscard]] const std::vector<SingleStageTest>& tests() const { return tests_; }
    [[nodiscard]] const Prior& prior() const { return prior_; }
    [[nodiscard]] std::vector<BlockStatistics> draw(const std::vector<TrueValues>& truths, Variates& source) const;

private:
    std::vector<SingleStageTest> tests_;
    Prior prior_;
    Mixing ofCells_;
    std::vector<Mixing> ofChiSquares_;
};

Simulated singleStage(std::vector<SingleStageTest> tests, const Correlations& correlations, int subjects,
                      const EngineSettings& settings, const Control& control);
/// A block of studies, as the test `shown` sees them.
std::vector<SampledStudy> sampleSingleStage(std::vector<SingleStageTest> tests, const Correlations& correlations,
                                            std::size_t shown, int subjects, std::uint64_t seed);

} // namespace beplan::simulation
