#pragma once
// The two-stage scheme applied to an observed study, with confidence limits rounded as guidelines round them.

#include "core/analysis/combination_inference.h"
#include "core/analysis/conditions.h"
#include "core/design/two_stage_scheme.h"

namespace beplan::analysis {

/// One stage analysed alone.
struct StageSummary {
    Subjects subjects; ///< in each of the plan's sequences
    StageResult result;
    double varianceFactor = 0; ///< var(d)/σ² at equal variances
};

struct InterimResult {
    StageSummary stage1;
    Branch branch = Branch::Continue;
    Decision decision = Decision::Continue;
    RatioEstimate estimate;                   ///< at the level that applied; the combination test's repeated interval
    std::optional<Interval> futilityInterval; ///< the 90% interval, if the rule asks for it
    Limits limits;
    std::optional<double> power; ///< at `powerAlpha`; none if the second stage is fixed
    double powerAlpha = 0;
    int n2 = 0; ///< evaluable subjects; 0 unless the study continues
    int total = 0;
    int n2ToEnrol = 0;
    std::optional<CombinationTests> combination;
    std::vector<Message> warnings;
    bool replicate = false; ///< stage 2 is sized for a replicate layout
};

struct FinalResult {
    InterimResult interim;
    Decision decision = Decision::Fail;
    /// For the combination test: the median-unbiased estimate and the repeated interval, which may be empty.
    RatioEstimate estimate;
    std::optional<StageResult> pooled; ///< none for the combination test
    Limits limits;
    int n2 = 0;
    int total = 0;
    std::optional<CombinationTests> combination;
    std::vector<Message> warnings;
    /// Where a replicate stage 2 has led to ABEL: s²wR from that stage, and the conditions.
    std::optional<VarianceEstimate> referenceVariance;
    std::vector<Condition> conditions;
};

/// `dropout` is the rate expected in stage 2. Like the two below, throws InputError.
InterimResult decideInterim(const Plan& plan, const StageSummary& stage1, double dropout);

/// The decision for a metric that needs a stage 2, when another metric has made that a replicate. Any other stays.
InterimResult inReplicateStage(InterimResult interim, const Plan& plan, double dropout);

/// These judge the data as they are, even if the interim rule would have stopped or asked for another size.
FinalResult decidePooled(const Plan& plan, const StageSummary& stage1, int n2, const StageResult& pooled);
FinalResult decideScaled(const Plan& plan, const StageSummary& stage1, int n2, const StageResult& pooled,
                         const VarianceEstimate& reference);
FinalResult decideCombined(const Plan& plan, const StageSummary& stage1, const StageSummary& stage2);

} // namespace beplan::analysis
