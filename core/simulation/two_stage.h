#pragma once
// Two-stage studies, each drawn in constant time from its stages' sufficient statistics. With several tests
// decideStage() says whether and how the study goes on.

#include "core/simulation/driver.h"
#include "core/simulation/mixed_stages.h"
#include "core/simulation/staged_test.h"

namespace beplan::simulation {

/// One stage's variates for a block of studies.
class StageDraws {
public:
    enum class Normals {
        All,
        ExceptTheFirst ///< which is integrated out
    };

    /// `sizes` must outlive the draws. With `ofOneProduct` a replicate stage 2 has a chi-square for each product alone.
    StageDraws(Groups groups, const Block<StageShape>& sizes, const Mixing& mixing, Variates& source,
               const std::optional<Mixing>& ofOneProduct = {}, Normals normals = Normals::All);
    StageDraws(const MixedStages& law, Stage stage, const Block<StageShape>& sizes, Variates& source);

    [[nodiscard]] StageVariates of(std::size_t metric, std::size_t study) const {
        return {sizes_[study],
                {normals_[0][metric][study], parallel_ ? normals_[1][metric][study] : 0},
                {chiSquares_[0][metric][study], chiSquareCount_ > 1 ? chiSquares_[1][metric][study] : 0,
                 chiSquareCount_ > 2 ? chiSquares_[2][metric][study] : 0}};
    }

private:
    bool parallel_;
    int chiSquareCount_;
    const Block<StageShape>& sizes_;
    std::array<MetricBlocks, 2> normals_;
    std::array<MetricBlocks, 3> chiSquares_;
};

/// The tests of a study, which share layout, subjects and staging.
struct TwoStageStudy {
    TwoStageStudy(std::vector<StagedTest> all, const Correlations& ofErrors);

    [[nodiscard]] const TwoStageScheme& scheme() const { return tests.front().scheme(); }
    /// Whether stage 2's estimate is normal and independent of all else that the final test reads.
    [[nodiscard]] bool estimateStandsApart() const { return !mixed && !scheme().plan().welch(); }
    /// A normal can be left out only where it does.
    [[nodiscard]] StageDraws draw(Stage stage, const Block<StageShape>& sizes, Variates& source,
                                  StageDraws::Normals normals = StageDraws::Normals::All) const;

    std::vector<StagedTest> tests;
    Correlations correlations; ///< of the metrics' estimates
    Mixing mixing;
    std::optional<Mixing> ofOneProduct;       ///< of the errors; only where a replicate stage 2 meets unequal variances
    std::shared_ptr<const MixedStages> mixed; ///< only where both stages are replicates, and variances unequal
};

/// A block of studies at their interim analysis.
struct FirstStages {
    FirstStages(const TwoStageStudy& study, Variates& source);

    Block<StageShape> firstSizes;
    StageDraws draws;
    std::vector<Block<Interim>> own; ///< of each test, as a study of its own
    Block<Interim> overall;
    Block<StageShape> secondSizes{}; ///< none unless the study goes on
};

Simulated twoStage(std::vector<StagedTest> tests, const Correlations& correlations, const EngineSettings& settings,
                   const Control& control);
/// One test. Quicker for a crossover whose N depends on the variance alone.
Characteristics twoStage(const TwoStageScheme& scheme, const Scenario& scenario, const EngineSettings& settings,
                         const Control& control);

} // namespace beplan::simulation
