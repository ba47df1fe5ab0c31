#pragma once

#include "core/analysis/models/evaluable_subjects.h"
#include "core/analysis/ratio_estimate.h"
#include "core/design/acceptance.h"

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
    std::optional<double> value;  ///< Howe's bound, or the limit of σwT/σwR
};

struct StudyEvaluation {
    StudyKind kind = StudyKind::Crossover;
    std::vector<SequenceSize> sizes;
    std::vector<Exclusion> exclusions;
    ModelFit model;
    Estimation estimation = Estimation::Anova;
    StageResult result; ///< the model's, or that of the contrasts
    RatioEstimate estimate;
    /// Within subjects if the treatment is replicated; each group's total variance in a parallel study.
    std::optional<VarianceEstimate> referenceVariance;
    std::optional<VarianceEstimate> testVariance;
    Limits limits; ///< that apply at the observed CVwR; under Howe's bound they are only implied
    bool scaled = false;
    std::vector<Condition> conditions;
    Decision decision = Decision::Fail; ///< Pass if all conditions are met
    std::vector<Message> warnings;

    [[nodiscard]] std::optional<Condition> condition(Condition::Kind wanted) const;
};

/// Evaluates a study of one stage under the rule as it applies to observed data. Estimates and intervals are compared
/// with their limits as percentages rounded to two decimals. Throws InputError.
StudyEvaluation evaluateStudy(const SubjectData& data, const AcceptanceRule& rule, double alpha,
                              const ModelOptions& options = {});

} // namespace beplan::analysis
