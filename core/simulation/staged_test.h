#pragma once
// One test in a two-stage study: from a stage's standard variates to its statistics and decisions.

#include "core/design/acceptance.h"
#include "core/design/stage_decision.h"
#include "core/design/two_stage_scheme.h"

namespace beplan::exact {
class InterimTable;
class ReplicateStage;
} // namespace beplan::exact

namespace beplan::simulation {

/// One metric's variates in one stage: a crossover uses the first normal and chi-square, parallel groups one each.
/// In a replicate stage 2 the second chi-square is the one behind s²wR, and the third its like for the test, unless
/// that is left in the first.
struct StageVariates {
    StageShape shape;
    std::array<double, 2> normals{};
    std::array<double, 3> chiSquares{};
};

class StagedTest {
public:
    /// The scheme must outlive the test.
    StagedTest(const TwoStageScheme& scheme, const Scenario& scenario, std::size_t ofMetric);

    [[nodiscard]] const TwoStageScheme& scheme() const { return *scheme_; }
    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] Role role() const { return role_; }
    /// Whether the last analysis of a study that goes on judges it, after this outcome of stage 1.
    [[nodiscard]] bool isJudgedFinally(Branch own) const {
        return beplan::isJudgedFinally(scheme_->staging(), role_, own);
    }

    /// The share of a crossover contrast's variance that comes from T.
    [[nodiscard]] double testShare() const { return variances_[0] / (variances_[0] + variances_[1]); }

    [[nodiscard]] StageResult firstResult(const StageVariates& stage1) const {
        if (parallel_)
            return resultOf(stage1);
        const double chiSquare = stage1.chiSquares[0];
        return {mean_ + (unitResult_.estimate - mean_) * stage1.normals[0], unitResult_.se * std::sqrt(chiSquare),
                unitResult_.df, unitResult_.variance * chiSquare};
    }
    /// The scheme's decision, with N looked up where a table can hold it. A test of the estimate only
    /// passes or fails.
    [[nodiscard]] Interim interim(const StageResult& stage1) const;
    /// The decision in a study whose stage 2 is a replicate, for a test that has neither passed nor failed.
    [[nodiscard]] Interim inReplicate(const StageResult& stage1) const;
    /// Of a study that goes on.
    [[nodiscard]] StageShape secondStage(Interim interim) const;
    [[nodiscard]] bool passesFinally(const StageVariates& first, const StageVariates& second) const;
    /// The values of x for which it passes finally, where x is the normal of a crossover's stage 2. For parallel
    /// groups the normals are (y + x)/√2 and (y − x)/√2, and y is the second of those given. Nothing else that the
    /// test reads may depend on x, as the df of Welch's test do.
    [[nodiscard]] Interval passingShifts(const StageVariates& first, StageVariates second) const;

    std::size_t metric;
    bool counts = true; ///< otherwise it only steers the stages, and the study may pass without it

private:
    [[nodiscard]] Interim inSameLayout(const StageResult& stage1) const;
    [[nodiscard]] Requirement finalTest(const StageVariates& second, double df) const;
    [[nodiscard]] GroupSums groupOf(const StageVariates& stage, std::size_t group) const;
    [[nodiscard]] StageSums sumsOf(const StageVariates& stage) const;
    [[nodiscard]] StageResult resultOf(const StageVariates& stage) const;
    [[nodiscard]] StageResult pooled(const StageVariates& first, const StageVariates& second) const;
    [[nodiscard]] double critical(double df) const;
    [[nodiscard]] Interval combinedShifts(const StageResult& stage1, const StageResult& stage2, double slope) const;
    [[nodiscard]] Interval crossoverShifts(const StageVariates& first, const StageVariates& second) const;
    [[nodiscard]] Interval parallelShifts(const StageVariates& first, const StageVariates& second) const;

    const TwoStageScheme* scheme_;
    Scenario scenario_;
    double mean_;
    std::array<double, 2> variances_; ///< test, reference
    bool parallel_;
    Role role_;
    double combinationCritical_;
    StageResult unitResult_;                           ///< of a crossover's stage 1, when its variates are 1
    std::vector<SizeStep> steps_;                      ///< where N depends on the variance alone
    std::shared_ptr<const exact::InterimTable> table_; ///< where it depends on the estimate too
    std::vector<double> criticalByDf_;
    std::shared_ptr<const exact::ReplicateStage> replicate_; ///< where stage 2 may change its layout
    Interval replicateVariances_;                            ///< which replicateSteps_ cover
    std::vector<SizeStep> replicateSteps_;
};

} // namespace beplan::simulation
