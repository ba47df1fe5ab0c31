#include "core/search/sample_size.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"

#include <map>

namespace beplan {
namespace {

/// The ratios for which power tends to one as the study grows.
Limits reachableRatios(const Plan& plan, double cv) {
    Limits limits = plan.rule.limitsAt(cv);
    if (!plan.rule.switches() || !plan.rule.scaling.estimate)
        return limits;
    return {std::max(limits.lower, plan.rule.scaling.estimate->lower),
            std::min(limits.upper, plan.rule.scaling.estimate->upper)};
}

/// The normal approximation for ABE, in subjects a sequence.
int guessPerSequence(const Plan& plan, const Scenario& scenario, double targetPower, int highest) {
    const Interval limits = plan.rule.limitsAt(scenario.cv).logarithmic();
    const double se = approximateStandardError({limits, kInfinity, 1.7, 1.7}, std::log(scenario.ratio), targetPower);
    const LinearModel oneEach(plan.layout, std::vector(plan.layout.sequenceCount(), 1), plan.rule.estimation,
                              plan.comparison);
    const double variance = 0.5 * (scenario.referenceVariance() + scenario.testVariance());
    return static_cast<int>(std::min<double>(highest, 1 + oneEach.varianceFactor() * variance / (se * se)));
}

int largestFirstStage(const Staging& rule) {
    return std::min(
        {kMaxFirstStage, rule.cap.value_or(kMaxTwoStageTotal) - 4, rule.stopAbove.value_or(kMaxFirstStage)});
}

} // namespace

std::variant<SampleSize, NotReachable> findSampleSize(const Plan& plan, const Scenario& scenario, double targetPower,
                                                      const EngineSettings& settings, const Control& control) {
    const int sequences = plan.layout.sequenceCount();
    int lowest = plan.staging ? smallestSize(plan) / sequences : 2;
    check(withSubjects(plan, {lowest * sequences}), scenario);
    if (!plan.staging && !plan.rule.usesReference())
        lowest = smallestSize(plan) / sequences;
    checkTargetPower(Field::TargetPower, targetPower);
    checkRatioInside(Field::Ratio, scenario.ratio, reachableRatios(plan, scenario.cv));

    std::map<int, SampleSize> tried;
    const auto sizeAt = [&](int perSequence) -> const SampleSize& {
        const int n = perSequence * sequences;
        if (!tried.contains(n)) {
            const Evaluator evaluator(withSubjects(plan, {n}), scenario, settings, control.quiet());
            Probability power = evaluator.at(scenario, control.quiet()).power();
            // Too close to call: integrate again at the tightest tolerance.
            if (power.engine == Engine::Exact && std::abs(power.value - targetPower) < power.error)
                power = evaluator.with({.tolerance = kToleranceRange.lower}).at(scenario).power();
            tried[n] = {n, evaluator.alpha(), power};
        }
        return tried[n];
    };
    const auto enough = [&](int perSequence) { return sizeAt(perSequence).power.value >= targetPower; };

    // Power can dip over the smallest sizes, and a two-stage design's over many, so those are tried one by one.
    const int highest = (!plan.staging ? kMaxSubjects : largestFirstStage(*plan.staging)) / sequences;
    const int guess = !plan.staging ? guessPerSequence(plan, scenario, targetPower, highest) : 0;
    const int scanned = std::min(highest, plan.staging ? 60 : guess < 10 ? 4 : 0);
    for (; lowest <= scanned; ++lowest)
        if (enough(lowest))
            return sizeAt(lowest);
    if (const int found = firstTrue(lowest, highest + 1, guess, enough); found <= highest)
        return sizeAt(found);
    const Message reason =
        plan.rule.comparesVariances() &&
                scenario.testVariance() >= std::pow(plan.rule.maxSdRatio, 2) * scenario.referenceVariance()
            ? Message::tr("Even %1 subjects give a power of only %2, because the test varies more than the rule "
                          "allows; no size can cure that.")
            : Message::tr("Even %1 subjects give a power of only %2; assume a ratio further from the limits, lower the "
                          "target, or relax the design's limits on size.");
    return NotReachable{
        reason.with(highest * sequences, Percent{std::round(1000 * sizeAt(highest).power.value) / 1000})};
}

} // namespace beplan
