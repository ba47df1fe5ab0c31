#pragma once
// Single-stage studies, each drawn in constant time from the general law of its statistics.

#include "core/design/acceptance.h"
#include "core/design/correlations.h"
#include "core/simulation/driver.h"

namespace beplan::simulation {

/// A rule put to one metric's data. The tests of a study share layout and subjects.
struct SingleStageTest {
    Acceptance acceptance;
    SamplingLaw law;
    double mean = 0;
    /// For parallel groups under Welch's test: t(α, df), and the sizes of the test and the reference group.
    struct Welch {
        std::shared_ptr<const DfCurve> critical;
        StageSizes sizes;
    };
    std::optional<Welch> welch;
    std::size_t metric = 0;

    /// The estimates that pass.
    [[nodiscard]] Interval passing(const Variances& observed) const;
};

/// One test's statistics for a block of studies.
struct BlockStatistics {
    Block<double> estimate{};
    Block<double> error{};
    Block<double> reference{};
    Block<double> test{};

    [[nodiscard]] Variances variances(std::size_t study) const { return {error[study], reference[study], test[study]}; }
};

/// Draws the statistics of all tests from the same data.
class SingleStageDraws {
public:
    SingleStageDraws(std::vector<SingleStageTest> tests, const Correlations& correlations);

    [[nodiscard]] const std::vector<SingleStageTest>& tests() const { return tests_; }
    [[nodiscard]] std::vector<BlockStatistics> draw(Variates& source) const;

private:
    std::vector<SingleStageTest> tests_;
    Mixing ofCells_;
    std::vector<Mixing> ofChiSquares_;
};

Simulated singleStage(std::vector<SingleStageTest> tests, const Correlations& correlations, int subjects,
                      const EngineSettings& settings, const Control& control);

} // namespace beplan::simulation
