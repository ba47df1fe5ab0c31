#pragma once
// An acceptance rule applied to what a study of one stage has shown.

#include "core/analysis/models/model_fit.h"
#include "core/analysis/ratio_estimate.h"

namespace beplan::analysis {

/// One of the conditions that make up a rule.
struct Condition {
    enum class Kind {
        IntervalWithinLimits,
        EstimateWithinLimits,
        HoweBound,   ///< at most zero
        NoncentralT, ///< the non-central two one-sided tests
        SdRatio      ///< the upper confidence limit of σwT/σwR, at most the rule's maxSdRatio
    };
    Kind kind = Kind::IntervalWithinLimits;
    bool met = false;
    std::optional<Limits> limits; ///< for the first two kinds
    std::optional<double> value;  ///< the estimate, Howe's bound, or the limit of σwT/σwR
};

struct Evidence {
    StageResult result;
    std::optional<StageResult> contrast; ///< takes its place in Howe's bound and the constraint that goes with it
    /// Within subjects if the treatment is replicated; each group's total variance in a parallel study.
    std::optional<VarianceEstimate> referenceVariance;
    std::optional<VarianceEstimate> testVariance;
};

struct Judgement {
    Limits limits; ///< that apply at the observed CVwR; under Howe's bound they are only implied
    bool scaled = false;
    std::vector<Condition> conditions;
    Decision decision = Decision::Fail; ///< Pass if all conditions are met
    bool byRoundingOnly = false;

    [[nodiscard]] std::optional<Condition> condition(Condition::Kind wanted) const;
};

/// Applies the rule as it is meant for observed data. Estimates and intervals are compared with their limits as
/// percentages with the rule's decimals. The evidence must have the variances that the rule needs.
Judgement judge(const Evidence& evidence, const AcceptanceRule& planned, double alpha);

} // namespace beplan::analysis
