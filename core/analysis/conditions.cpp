#include "core/analysis/conditions.h"

#include "core/design/acceptance.h"
#include "core/numerics/distributions.h"

namespace beplan::analysis {

std::optional<Condition> Judgement::condition(Condition::Kind wanted) const {
    const auto found = std::ranges::find(conditions, wanted, &Condition::kind);
    return found != conditions.end() ? std::optional(*found) : std::nullopt;
}

Judgement judge(const Evidence& evidence, const AcceptanceRule& planned, double alpha) {
    using Kind = Condition::Kind;
    using Test = Requirement::Test;
    const AcceptanceRule rule = planned.forObservedData();
    const VarianceEstimate reference = evidence.referenceVariance.value_or(VarianceEstimate{});
    const VarianceEstimate test = evidence.testVariance.value_or(VarianceEstimate{});
    const Acceptance acceptance(
        rule, alpha, {.error = static_cast<int>(evidence.result.df), .reference = reference.df, .test = test.df});
    Requirement exact = acceptance.given(reference.variance);
    const StageResult tested =
        exact.test == Test::HoweBound ? evidence.contrast.value_or(evidence.result) : evidence.result;
    const bool constrainsInterval = exact.constraintT > 0;
    const StageResult& constrained = constrainsInterval ? evidence.result : tested;
    // Welch's and Satterthwaite's df are fractional.
    exact.t = studentUpperQuantile(alpha, tested.df);
    if (constrainsInterval)
        exact.constraintT = studentUpperQuantile(alpha, constrained.df);
    Requirement rounded = exact;
    rounded.limits = admittedByRounding(exact.limits, rule.decimals);
    rounded.constraint = admittedByRounding(exact.constraint, rule.decimals);
    const auto meetsTest = [&](const Requirement& asked) {
        return asked.testInterval(tested.se).contains(tested.estimate);
    };
    const auto meetsConstraint = [&](const Requirement& asked) {
        return asked.constraintInterval(constrained.se).contains(constrained.estimate);
    };

    Judgement judged{rule.limitsAt(reference.cv())};
    judged.scaled = std::abs(judged.limits.lower - rule.limits.lower) > 1e-12 ||
                    std::abs(judged.limits.upper - rule.limits.upper) > 1e-12;
    std::vector<Condition>& conditions = judged.conditions;
    if (exact.test == Test::ConfidenceInterval)
        conditions.push_back({Kind::IntervalWithinLimits, meetsTest(rounded), Limits::ofLogarithms(exact.limits)});
    else if (exact.test == Test::HoweBound)
        conditions.push_back({Kind::HoweBound, meetsTest(rounded), {}, exact.howeBound(tested.estimate, tested.se)});
    else if (exact.test == Test::NoncentralT)
        conditions.push_back({Kind::NoncentralT, meetsTest(rounded)});
    if (exact.constraint != Interval{})
        conditions.push_back({constrainsInterval ? Kind::IntervalWithinLimits : Kind::EstimateWithinLimits,
                              meetsConstraint(rounded), Limits::ofLogarithms(exact.constraint),
                              std::exp(constrained.estimate)});
    if (rule.comparesVariances())
        conditions.push_back({Kind::SdRatio,
                              test.variance <= exact.maxTestVariance,
                              {},
                              acceptance.sdRatioUpperLimit({.reference = reference.variance, .test = test.variance})});

    const bool passes = std::ranges::all_of(conditions, &Condition::met);
    judged.decision = passes ? Decision::Pass : Decision::Fail;
    judged.byRoundingOnly = passes && !(meetsTest(exact) && meetsConstraint(exact));
    return judged;
}

} // namespace beplan::analysis
