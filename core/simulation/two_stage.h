#pragma once
// Two-stage studies, each drawn in constant time from its stages' sufficient statistics.

#include "core/design/sampled_study.h"
#include "core/simulation/aligned_normal.h"
#include "core/simulation/driver.h"
#include "core/simulation/final_rule.h"
#include "core/simulation/interim_rule.h"
#include "core/simulation/stage_law.h"

namespace beplan::simulation {

/// The tests of a study, which share layout, subjects and staging. Threads may share one.
struct TwoStageStudy {
    TwoStageStudy(std::vector<StagedTest> all, const Correlations& ofErrors);

    [[nodiscard]] const TwoStageScheme& scheme() const { return *tests.front().scheme; }
    /// Makes it fit for quasi-random points, of which these are the first. Its studies then have weights.
    void alignFor(Variates& source);
    /// A study that has ended gets a stage that harms no computation.
    [[nodiscard]] StageShapes secondShapes(const Interims& interims) const;

    std::vector<StagedTest> tests;
    Prior prior;
    StageLaw law;
    std::optional<AlignedNormal> aligned; ///< of the first metric
    StageShapes firstShapes;
    std::vector<InterimRule> interimRules;
    std::vector<FinalRule> finalRules;
    std::shared_ptr<const exact::ReplicateStage> replicate; ///< where stage 2 may change its layout

private:
    mutable std::mutex mutex_;
    mutable std::vector<StageShape> shapes_; ///< by twice n2, and one more for a replicate
};

/// Stage 1 of a block of studies, but for the normals that are set apart.
struct FirstDraws {
    FirstDraws(const TwoStageStudy& study, std::vector<TrueValues> given, Variates& source);

    /// The values of the first metric's normal at which its first test passes in stage 1.
    [[nodiscard]] Windows passing(const TwoStageStudy& study) const;

    // For each metric:
    std::vector<TrueValues> truths;
    MetricBlocks normals; ///< independent ones
    std::vector<StageData> data;
    std::vector<StageResults> results;
};

/// A block of studies at their interim analysis.
struct FirstStages : FirstDraws {
    FirstStages(const TwoStageStudy& study, std::vector<TrueValues> given, Variates& source);
    FirstStages(const TwoStageStudy& study, Variates& source) : FirstStages(study, study.prior.draw(source), source) {}

    /// Whether the study goes on, and its last analysis judges this test.
    [[nodiscard]] Block<int> judgedFinally(const TwoStageStudy& study, std::size_t test) const;

    Block<float> weights;
    std::vector<Interims> own; ///< of each test, as a study of its own
    Interims overall;

private:
    void chooseCandidate(const TwoStageStudy& study, Variates& source);
    void decide(const TwoStageStudy& study);
};

Simulated twoStage(std::vector<StagedTest> tests, const Correlations& correlations, const EngineSettings& settings,
                   const Control& control);
/// One test. Quicker for a crossover whose N depends on the variance alone.
Characteristics twoStage(const TwoStageScheme& scheme, const Scenario& scenario, const EngineSettings& settings,
                         const Control& control);
/// A block of studies, as the test `shown` sees them.
std::vector<SampledStudy> sampleTwoStages(std::vector<StagedTest> tests, const Correlations& correlations,
                                          std::size_t shown, std::uint64_t seed);

} // namespace beplan::simulation
