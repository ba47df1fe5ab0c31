#pragma once
// The two-stage scheme applied to an observed study, with confidence limits rounded as guidelines round them.

#include "core/analysis/combination_inference.h"
#include "core/analysis/ratio_estimate.h"
#include "core/design/two_stage_scheme.h"

namespace beplan::analysis {

/// One stage analysed alone.
struct StageSummary {
    StageSizes sizes;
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
};

/// `dropout` is the rate expected in stage 2. Like the two below, throws InputError.
InterimResult decideInterim(const Plan& plan, const StageSummary& stage1, double dropout);

/// These two judge the data as they are, even if the interim rule would have stopped or asked for another size.
FinalResult decidePooled(const Plan& plan, const StageSummary& stage1, int n2, const StageResult& pooled);
FinalResult decideCombined(const Plan& plan, const StageSummary& stage1, const StageSummary& stage2);

} // namespace beplan::analysis
