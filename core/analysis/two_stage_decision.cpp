#include "core/analysis/two_stage_decision.h"

#include "core/analysis/study_decision.h"
#include "core/design/checks.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/distributions.h"

namespace beplan::analysis {
namespace {

TwoStageScheme observedScheme(const Plan& plan, const Subjects& subjects) {
    return TwoStageScheme(withSubjects(forObservedData(plan), subjects));
}

/// For the final test only: the wider limits must not reach the power or the size.
TwoStageScheme roundingScheme(Plan plan, const Subjects& subjects) {
    plan.rule.limits = Limits::ofLogarithms(admittedByRounding(plan.rule.limits.logarithmic(), plan.rule.decimals));
    return observedScheme(plan, subjects);
}

/// With stage 1's own df, which dosing groups lower.
StageOneTests observedTests(const TwoStageScheme& scheme, double df) {
    StageOneTests tests = scheme.tests();
    tests.tFirst = firstCritical(scheme.staging(), df);
    tests.tPowered = studentUpperQuantile(scheme.plan().poweredAlpha(), df);
    tests.tFutility = studentUpperQuantile(kFutilityAlpha, df);
    return tests;
}

/// All of the final result but its estimate. `passes` applies a scheme's final test.
template <class Passes>
FinalResult concluded(const Plan& plan, const StageSummary& stage1, int n2, const Passes& passes) {
    FinalResult result{.interim = decideInterim(plan, stage1, 0),
                       .decision = passes(roundingScheme(plan, stage1.subjects)) ? Decision::Pass : Decision::Fail,
                       .limits = plan.rule.limits,
                       .n2 = n2,
                       .total = stage1.subjects.total + n2};
    if (result.decision == Decision::Pass && !passes(observedScheme(plan, stage1.subjects)))
        result.warnings.push_back(passesByRoundingOnly(plan.rule.decimals));
    return result;
}

} // namespace

InterimResult decideInterim(const Plan& plan, const StageSummary& stage1, double dropout) {
    checkDropout(Field::Dropout, dropout);
    const TwoStageScheme scheme = observedScheme(plan, stage1.subjects);
    InterimResult result{.stage1 = stage1, .limits = plan.rule.limits, .powerAlpha = plan.poweredAlpha()};
    const Staging& staging = scheme.staging();
    const StageResult& observed = stage1.result;
    StageOneTests tests = observedTests(scheme, observed.df);
    if (staging.usesPower())
        result.power = tostPower(staging.powerMethod, {tests.limits, observed.df, tests.tPowered, tests.tPowered},
                                 staging.poweredRatio() ? std::log(*staging.poweredRatio()) : observed.estimate,
                                 scheme.asReviewed(observed).se);
    const bool hasPower = staging.asksPower() && result.power >= staging.targetPower;

    Interim interim{tests.gates(observed.se, hasPower).decide(observed.estimate), scheme.n1()};
    tests.limits = admittedByRounding(tests.limits, plan.rule.decimals);
    if (const Branch rounded = tests.gates(observed.se, hasPower).decide(observed.estimate);
        passed(rounded) && !passed(interim.branch)) {
        interim.branch = rounded;
        result.warnings.push_back(passesByRoundingOnly(plan.rule.decimals));
    } else if (interim.branch == Branch::Continue) {
        const int total = scheme.totalAfter(observed);
        interim = total > 0 ? Interim{Branch::Continue, total} : Interim{Branch::TooLarge, scheme.n1()};
    }
    if (staging.combines())
        result.combination = combinationTests(plan, observed, std::nullopt);
    result.branch = interim.branch;
    result.decision = decisionOf(interim.branch);
    const bool powered = interim.branch == Branch::PassPowered || interim.branch == Branch::FailPowered;
    result.estimate = ratioEstimate(stage1.result, powered ? plan.poweredAlpha() : plan.staging->alpha1);
    if (plan.staging->futilityCi)
        result.futilityInterval = ratioEstimate(stage1.result, kFutilityAlpha).interval;
    result.total = interim.total;
    result.n2 = interim.total - scheme.n1();
    result.n2ToEnrol = dropout > 0 && result.n2 > 0
                           ? subjectsToEnrol(result.n2, dropout, plan.secondLayout().sequenceCount())
                           : result.n2;
    return observed.variance > scheme.replicateVariance() ? inReplicateStage(result, plan, dropout) : result;
}

InterimResult inReplicateStage(InterimResult interim, const Plan& plan, double dropout) {
    if (!needsStageTwo(interim.branch))
        return interim;
    const TwoStageScheme scheme = observedScheme(plan, interim.stage1.subjects);
    const int total = exact::ReplicateStage(scheme).totalFor(interim.stage1.result.variance);
    interim.replicate = true;
    interim.branch = total > 0 ? Branch::Continue : Branch::TooLarge;
    interim.decision = decisionOf(interim.branch);
    interim.total = std::max(total, scheme.n1());
    interim.n2 = interim.total - scheme.n1();
    interim.n2ToEnrol = subjectsToEnrol(interim.n2, dropout, SecondStage::replicateLayout().sequenceCount());
    return interim;
}

FinalResult decideScaled(const Plan& plan, const StageSummary& stage1, int n2, const StageResult& pooled,
                         const VarianceEstimate& reference) {
    const Judgement judged = judge({.result = pooled, .referenceVariance = reference}, plan.rule, plan.alpha);
    FinalResult result = decidePooled(plan, stage1, n2, pooled);
    result.decision = judged.decision;
    result.limits = judged.limits;
    result.referenceVariance = reference;
    result.conditions = judged.conditions;
    result.warnings.clear();
    if (judged.byRoundingOnly)
        result.warnings.push_back(passesByRoundingOnly(plan.rule.decimals));
    return result;
}

FinalResult decidePooled(const Plan& plan, const StageSummary& stage1, int n2, const StageResult& pooled) {
    FinalResult result =
        concluded(plan, stage1, n2, [&](const TwoStageScheme& scheme) { return scheme.passesPooled(pooled); });
    result.pooled = pooled;
    result.estimate = ratioEstimate(pooled, plan.alpha);
    return result;
}

FinalResult decideCombined(const Plan& plan, const StageSummary& stage1, const StageSummary& stage2) {
    FinalResult result = concluded(plan, stage1, stage2.subjects.total, [&](const TwoStageScheme& scheme) {
        return scheme.passesCombined(stage1.result, stage2.result);
    });
    result.combination = combinationTests(plan, stage1.result, stage2.result);
    const Interval logs = repeatedInterval(plan, stage1.result, stage2.result);
    result.estimate = {std::exp(medianUnbiasedEstimate(plan, stage1.result, stage2.result)),
                       {std::exp(logs.lower), std::exp(logs.upper)},
                       plan.alpha};
    if (logs.empty())
        result.warnings.push_back(Message::tr("The stages contradict each other so strongly that the repeated "
                                              "confidence interval is empty: its lower limit lies above its upper."));
    return result;
}

} // namespace beplan::analysis
