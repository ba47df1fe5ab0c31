#include "core/analysis/two_stage_decision.h"

#include "core/analysis/combination_inference.h"
#include "core/design/checks.h"
#include "core/numerics/distributions.h"

namespace beplan::analysis {
namespace {

TwoStageScheme observedScheme(const TwoStageRule& rule, StageSizes sizes) {
    return {rule.forObservedData(), Subjects::ofSequences({sizes.first, sizes.second})};
}

/// For the final test only: the wider limits must not reach the power or the size.
TwoStageScheme roundingScheme(TwoStageRule rule, StageSizes sizes) {
    rule.limits = Limits::ofLogarithms(admittedByRounding(rule.limits.logarithmic()));
    return observedScheme(rule, sizes);
}

Branch branchAfterRounding(const TwoStageScheme& scheme, const StageResult& stage1, bool powered) {
    StageOneTests tests = scheme.tests();
    tests.limits = admittedByRounding(tests.limits);
    tests.tFirst = studentUpperQuantile(scheme.rule().alpha1, stage1.df);
    tests.tPowered = studentUpperQuantile(scheme.rule().poweredAlpha(), stage1.df);
    return tests.gates(stage1.se, powered).decide(stage1.estimate);
}

Decision decisionOf(Branch branch) {
    if (passed(branch))
        return Decision::Pass;
    if (branch == Branch::Continue)
        return Decision::Continue;
    return branch == Branch::FailPowered ? Decision::Fail : Decision::Futile;
}

/// All of the final result but its estimate. `passes` applies a scheme's final test.
template <class Passes>
FinalResult concluded(const TwoStageRule& rule, const StageSummary& stage1, int n2, const Passes& passes) {
    FinalResult result{.interim = decideInterim(rule, stage1, 0),
                       .decision = passes(roundingScheme(rule, stage1.sizes)) ? Decision::Pass : Decision::Fail,
                       .limits = rule.limits,
                       .n2 = n2,
                       .total = stage1.sizes.total() + n2};
    if (result.interim.decision == Decision::Pass)
        result.warnings.push_back(Message::tr("The study had already passed in stage 1, so the method would not have "
                                              "continued. Both stages were evaluated as given."));
    else if (result.interim.decision != Decision::Continue)
        result.warnings.push_back(Message::tr("The method would have stopped the study after stage 1 without a pass. "
                                              "Both stages were evaluated as given, but the type I error may exceed "
                                              "that of the method."));
    else if (n2 != result.interim.n2)
        result.warnings.push_back(
            Message::tr("Stage 2 has %1 evaluable subjects; the method asks for %2.").with(n2, result.interim.n2));
    if (result.decision == Decision::Pass && !passes(observedScheme(rule, stage1.sizes)))
        result.warnings.push_back(passesByRoundingOnly());
    return result;
}

} // namespace

InterimResult decideInterim(const TwoStageRule& rule, const StageSummary& stage1, double dropout) {
    checkDropout(Field::Dropout, dropout);
    const TwoStageScheme scheme = observedScheme(rule, stage1.sizes);
    InterimResult result{.stage1 = stage1, .limits = rule.limits, .powerAlpha = rule.poweredAlpha()};
    if (rule.reestimates())
        result.power = scheme.interimPower(stage1.result);

    Interim interim = scheme.interim(stage1.result);
    if (const Branch rounded = branchAfterRounding(scheme, stage1.result, result.power >= rule.targetPower);
        passed(rounded) && !passed(interim.branch)) {
        interim = {rounded, scheme.n1()};
        result.warnings.push_back(passesByRoundingOnly());
    }
    result.branch = interim.branch;
    result.decision = decisionOf(interim.branch);
    const bool powered = interim.branch == Branch::PassPowered || interim.branch == Branch::FailPowered;
    result.estimate = ratioEstimate(stage1.result, powered ? rule.poweredAlpha() : rule.alpha1);
    if (rule.futilityCi)
        result.futilityInterval = ratioEstimate(stage1.result, kFutilityAlpha).interval;
    result.total = interim.total;
    result.n2 = interim.total - scheme.n1();
    result.n2ToEnrol = dropout > 0 && result.n2 > 0 ? subjectsToEnrol(result.n2, dropout, 2) : result.n2;
    return result;
}

FinalResult decidePooled(const TwoStageRule& rule, const StageSummary& stage1, int n2, const StageResult& pooled) {
    FinalResult result =
        concluded(rule, stage1, n2, [&](const TwoStageScheme& scheme) { return scheme.passesPooled(pooled); });
    result.pooled = pooled;
    result.estimate = ratioEstimate(pooled, rule.alpha2);
    return result;
}

FinalResult decideCombined(const TwoStageRule& rule, const StageSummary& stage1, const StageSummary& stage2) {
    FinalResult result = concluded(rule, stage1, stage2.sizes.total(), [&](const TwoStageScheme& scheme) {
        return scheme.passesCombined(stage1.result, stage2.result);
    });
    const Interval logs = repeatedInterval(rule, stage1.result, stage2.result);
    result.estimate = {std::exp(medianUnbiasedEstimate(rule, stage1.result, stage2.result)),
                       {std::exp(logs.lower), std::exp(logs.upper)},
                       rule.alpha2};
    if (logs.empty())
        result.warnings.push_back(Message::tr("The stages contradict each other so strongly that the repeated "
                                              "confidence interval is empty: its lower limit lies above its upper."));
    return result;
}

} // namespace beplan::analysis
