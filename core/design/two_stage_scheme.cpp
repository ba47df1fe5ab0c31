#include "core/design/two_stage_scheme.h"

#include "core/design/checks.h"
#include "core/design/combination_test.h"
#include "core/numerics/distributions.h"
#include "core/numerics/integer_search.h"
#include "core/numerics/student_transform.h"

#include <numeric>

namespace beplan {
namespace {

int droppedOut(int subjects, double rate) {
    return static_cast<int>(std::lround(rate * subjects));
}

Interval regionAround(std::optional<double> lowerBound) {
    return lowerBound ? Interval{std::log(*lowerBound), -std::log(*lowerBound)} : Interval{};
}

/// Whether some size gives power at this mean.
bool wellInside(Interval limits, double mean) {
    return limits.shrunk(1e-12).contains(mean);
}

/// The smallest size in equal sequences that is enough, from two subjects in each up to `highest`.
template <class Enough>
int smallestBalanced(double guess, int sequences, int highest, Enough enough) {
    const int last = std::max(2, (highest + sequences - 1) / sequences);
    const auto start = static_cast<int>(std::ceil(std::min(guess / sequences, static_cast<double>(last))));
    return sequences * firstTrue(2, last, start, [&](int each) { return enough(sequences * each); });
}

/// What a review and a choice between candidates have in common.
void checkPlainSizing(const Plan& plan) {
    const Staging& staging = plan.staging.value();
    if (staging.combines() || staging.sizing != SizeRule::TotalPower || !staging.assumedRatio || !staging.retests())
        throw InputError(Field::SizeRule,
                         Message::tr("This design sizes stage 2 for the total power at an assumed ratio, and judges "
                                     "every metric on the pooled data. Choose these settings, or Potvin B."));
    if (!plan.alphaRule.isNumber() && !plan.alphaRule.isForWorstCase())
        throw InputError(Field::Alpha,
                         Message::tr("This design adjusts alpha for the worst case; choose that, or give a number."));
}

void checkReview(const Plan& plan) {
    const Staging& staging = plan.staging.value();
    if (!staging.reviews())
        throw InputError(Field::Method, Message::tr("An interim test needs the treatments, so only a review can be "
                                                    "blinded. Choose the method review-blinded."));
    checkPlainSizing(plan);
    if (plan.layout.periods() > 2 || plan.welch() || staging.second != SecondStage())
        throw InputError(plan.welch() ? Field::Test : Field::Layout,
                         Message::tr("A review of the sample size needs a 2×2 crossover, or parallel groups with the "
                                     "t-test or the ANOVA. Choose one of these, or Potvin B."));
    if (staging.isBlinded() && (staging.futilityCi || staging.futilityPe))
        throw InputError(staging.futilityCi ? Field::FutilityCi : Field::FutilityPe,
                         Message::tr("A blinded review has no estimate to stop on. Leave the futility rule out, or "
                                     "stop above a total."));
}

void checkSelection(const Plan& plan) {
    checkPlainSizing(plan);
    const auto holdsAllThree = [](const std::string& sequence) {
        return sequence.size() == 3 && std::ranges::count(sequence, 'T') == 1 && std::ranges::count(sequence, 'R') == 1;
    };
    if (!std::ranges::all_of(plan.layout.sequences, holdsAllThree) || plan.comparison != Comparison::Pairwise)
        throw InputError(Field::Layout,
                         Message::tr("Two candidates start in a crossover of three treatments that are compared "
                                     "pairwise. Choose the design 3x6x3, or a pilot and a pivotal study."));
}

void checkScaledStages(const Plan& plan) {
    const Staging& staging = plan.staging.value();
    checkCv(Field::ReplicateAbove, staging.second.threshold());
    check(plan.rule);
    if (plan.rule.usesReference() && plan.rule.criterion != Criterion::ExpandingLimits)
        throw InputError(Field::Method, Message::tr("Two stages scale by ABEL only; choose that, or a single stage."));
    if (plan.layout.periods() != 2)
        throw InputError(Field::Layout, Message::tr("Two stages with scaling start as a 2x2 crossover; choose that "
                                                    "layout, or another method."));
    if (staging.combines() || staging.sizing != SizeRule::TotalPower)
        throw InputError(Field::SizeRule, Message::tr("Two stages with scaling size stage 2 for the total power, and "
                                                      "pool the data; choose these settings, or another method."));
    if (!staging.assumedRatio)
        throw InputError(Field::AssumedRatio,
                         Message::tr("Two stages with scaling size stage 2 for an assumed ratio; give a number."));
    if (plan.rule.switches() && plan.rule.scaling.estimate)
        checkRatioInside(Field::AssumedRatio, *staging.assumedRatio, *plan.rule.scaling.estimate);
    if (!plan.alphaRule.isNumber() && !plan.alphaRule.isForWorstCase())
        throw InputError(Field::Alpha, Message::tr("Two stages with scaling adjust alpha for the worst case; choose "
                                                   "that, or give a number."));
    if (const int least = plan.subjects.total + SecondStage::kFewestInReplicate; staging.cap.value_or(least) < least)
        throw InputError(Field::Cap,
                         Message::tr("A replicate stage 2 has at least %1 subjects, so the cap on the total "
                                     "size must be at least %2, or none.")
                             .with(SecondStage::kFewestInReplicate, least));
}

} // namespace

double firstCritical(const Staging& staging, double df) {
    return staging.reviews() ? kInfinity : studentUpperQuantile(staging.alpha1, df);
}

std::vector<int> evaluableInFirstStage(const Plan& plan) {
    std::vector<int> sizes = plan.subjects.over(plan.layout.sequenceCount());
    for (int lost = droppedOut(plan.subjects.total, plan.staging.value().dropout1); lost > 0; --lost)
        --*std::max_element(sizes.rbegin(), sizes.rend());
    return sizes;
}

StageShape checkedFirstStage(const Plan& plan) {
    const Subjects& n1 = plan.subjects;
    if (plan.reviews() || plan.staging.value().isBlinded())
        checkReview(plan);
    if (plan.selects())
        checkSelection(plan);
    if (plan.mayReplicate())
        checkScaledStages(plan);
    else if (plan.rule.usesReference() || !(plan.alphaRule.isNumber() || plan.staging->findsOwnAlpha()))
        throw InputError(Field::Method, Message::tr("This two-stage design goes with unscaled limits and a given alpha "
                                                    "only; for scaling choose the method two-stage-abel."));
    if (plan.staging->combines() && plan.layout.replicates('R') != plan.layout.replicates('T') &&
        plan.alphaRule.coverage.isWide())
        throw InputError(Field::Layout, Message::tr("In a partial replicate the combination test holds its level only "
                                                    "if test and reference vary equally. Choose a full replicate or a "
                                                    "2x2 crossover."));
    const StageLayout layout(plan.layout, plan.comparison);
    check(n1, layout.sequences(), kMaxFirstStage, Field::N1);
    checkDropout(Field::Dropout1, plan.staging->dropout1);
    const std::vector<int> sizes = evaluableInFirstStage(plan);
    const int evaluable = std::accumulate(sizes.begin(), sizes.end(), 0);
    const int fewestInGroup = plan.welch() ? 2 : 1;
    int fewest = std::max(4, layout.sequences());
    while (layout.df(fewest) < 2)
        ++fewest;
    if (evaluable >= fewest && std::ranges::min(sizes) >= fewestInGroup) {
        checkLimits(Field::Limits, plan.rule.limits);
        checkAlpha(Field::NominalAlpha, plan.nominalAlpha);
        check(*plan.staging, n1.total, plan.rule.limits);
        checkAlpha(Field::Alpha2, plan.alpha);
        return layout.shapeOf(sizes);
    }
    const Field field = evaluable < n1.total     ? Field::Dropout1
                        : n1.perSequence.empty() ? Field::N1
                                                 : Field::SequenceSizes;
    throw InputError(field,
                     Message::tr("Stage 1 has %1 evaluable subjects; it needs at least %3 in all, and %2 in each "
                                 "sequence or group.")
                         .with(evaluable, fewestInGroup, fewest));
}

TwoStageScheme::TwoStageScheme(const Plan& plan)
    : plan_(plan), n1_(plan.subjects.total), first_(checkedFirstStage(plan)),
      layout_(plan.secondLayout(), plan.comparison), leastN2_(leastSecondStage(plan)),
      replicateVariance_(scales() ? varianceOfCv(plan.staging->second.threshold()) : kInfinity) {
    const ReestimationDf ofFinalTest = plan.stageInModel() ? ReestimationDf::NMinus3 : ReestimationDf::NMinus2;
    sizedOnPooledDf_ = plan.staging->reestimationDf.value_or(ofFinalTest) == ReestimationDf::NMinus3;
    largestUseful_ =
        std::min(plan.staging->cap.value_or(kMaxTwoStageTotal), plan.staging->stopAbove.value_or(kMaxTwoStageTotal)) +
        1;
    combinationCritical_ = -normalQuantile(plan.alpha);

    const auto domain = plan.welch() ? DfCurve::Domain::Fractional : DfCurve::Domain::Whole;
    finalCritical_ = criticalValues(plan.alpha, domain);
    const double df = first_.df;
    const Interval limits = plan.rule.limits.logarithmic();
    const Interval estimates = regionAround(plan.staging->futilityPe);
    tests_ = {limits,
              plan.staging->futilityPeFirst ? estimates : Interval{},
              regionAround(plan.staging->futilityCi),
              estimates,
              firstCritical(*plan.staging, df),
              studentUpperQuantile(plan.poweredAlpha(), df),
              studentUpperQuantile(kFutilityAlpha, df),
              plan.staging->powerFirst()};
    if (plan.welch())
        welch_ = {criticalValues(plan.staging->alpha1, domain), criticalValues(plan.poweredAlpha(), domain),
                  criticalValues(kFutilityAlpha, domain)};
    if (!plan.staging->usesPower() || !plan.staging->poweredRatio())
        return;
    PowerGoal goal{plan.alpha, limits, std::log(plan.staging->assumedRatio.value_or(1)), plan.staging->targetPower,
                   plan.staging->powerMethod};
    if (plan.staging->sizing == SizeRule::TotalPower && plan.staging->assumedRatio)
        thresholds_ = standardErrorThresholds(goal);
    if (!plan.staging->asksPower())
        return;
    goal.mean = std::log(*plan.staging->poweredRatio());

    tests_.poweredSe =
        largestStandardError(goal.method, {limits, df, tests_.tPowered, tests_.tPowered}, goal.mean, goal.target);
    if (plan.welch()) {
        goal.alpha = plan.poweredAlpha();
        goal.domain = domain;
        welch_.poweredSe = standardErrorThresholds(goal);
    }
}

StageShape TwoStageScheme::secondStage(int total) const {
    const int fewest = plan_.staging->fewestInStageTwo() / 2; // in each sequence
    const int dosed = total - n1_;
    const int n2 = std::max(layout_.sequences() * fewest, dosed - droppedOut(dosed, plan_.staging->dropout2));
    if (!plan_.layout.parallel())
        return layout_.evenly(n2);
    const int lead = first_.sizes.first - first_.sizes.second;
    const int inFirst = std::clamp((n2 - lead + 1) / 2, fewest, n2 - fewest);
    return layout_.shapeOf(StageSizes{inFirst, n2 - inFirst});
}

int TwoStageScheme::secondStageDf(int total) const {
    // Without a stage term, the difference between the stages' means stays in the pooled residual.
    return secondStage(total).df + (plan_.stageInModel() || staging().combines() ? 0 : 1);
}

StageOneTests TwoStageScheme::testsAt(double df) const {
    StageOneTests tests = tests_;
    if (plan_.welch()) {
        tests.tFirst = (*welch_.first)(df);
        tests.tPowered = (*welch_.powered)(df);
        tests.tFutility = (*welch_.futility)(df);
        tests.poweredSe = welch_.poweredSe ? (*welch_.poweredSe)(df) : 0;
    }
    return tests;
}

StageResult TwoStageScheme::asReviewed(StageResult stage1) const {
    if (staging().isBlinded()) {
        const double factor = first_.varianceFactor;
        stage1.variance = (stage1.df * stage1.variance + stage1.estimate * stage1.estimate / factor) / (stage1.df + 1);
        stage1.se = std::sqrt(factor * stage1.variance);
    }
    return stage1;
}

double TwoStageScheme::assumedMean(const StageResult& stage1) const {
    return plan_.staging->assumedRatio ? std::log(*plan_.staging->assumedRatio) : stage1.estimate;
}

double TwoStageScheme::signedInterimPower(const StageResult& stage1) const {
    const double t = testsAt(stage1.df).tPowered;
    const std::optional<double> ratio = staging().poweredRatio();
    return signedTostPower(staging().powerMethod, {tests_.limits, stage1.df, t, t},
                           ratio ? std::log(*ratio) : stage1.estimate, asReviewed(stage1).se);
}

double TwoStageScheme::interimPower(const StageResult& stage1) const {
    return std::clamp(signedInterimPower(stage1), 0.0, 1.0);
}

Interim TwoStageScheme::interim(const StageResult& stage1) const {
    const StageOneTests tests = testsAt(stage1.df);
    bool powered = asReviewed(stage1).se <= tests.poweredSe;
    // At the observed ratio, a study whose interval is well outside the limits is far from any target of 50% or more.
    if (plan_.staging->asksPower() && !plan_.staging->poweredRatio())
        powered = tests.limits.shrunk(0.5 * tests.tPowered * stage1.se).contains(stage1.estimate) &&
                  interimPower(stage1) >= plan_.staging->targetPower;
    const Branch branch = tests.gates(stage1.se, powered).decide(stage1.estimate);
    if (branch != Branch::Continue)
        return {branch, n1_};
    return goingOn(totalAfter(stage1), n1_);
}

int TwoStageScheme::totalAfter(const StageResult& stage1) const {
    if (!plan_.staging->reestimates())
        return bounded(0);
    if (plan_.staging->sizing == SizeRule::ConditionalPower)
        return bounded(requiredForCombination(stage1));
    return bounded(plan_.staging->assumedRatio ? requiredForVariance(asReviewed(stage1).variance)
                                               : requiredForObservedRatio(stage1));
}

int TwoStageScheme::bounded(int evaluable) const {
    const int dosed = evaluable + n1_ - first_.total();
    const int total = std::max(std::min(dosed, plan_.staging->cap.value_or(dosed)), n1_ + leastN2_);
    return total > plan_.staging->stopAbove.value_or(kMaxTwoStageTotal) ? 0 : total;
}

int TwoStageScheme::reestimationDf(int evaluable) const {
    const int pooled = first_.df + layout_.df(evaluable - first_.total()) + 1;
    return sizedOnPooledDf_ ? std::max(1, pooled) : layout_.df(evaluable);
}

double TwoStageScheme::varianceThreshold(int evaluable) const {
    const double se = (*thresholds_)(reestimationDf(evaluable));
    return se * se / varianceOfMean(evaluable);
}

int TwoStageScheme::requiredForVariance(double variance) const {
    const double se = (*thresholds_)(kMaxTwoStageTotal);
    return smallestBalanced(variance * varianceOfMean(1) / (se * se) + 2, layout_.sequences(), largestUseful_,
                            [&](int total) { return variance <= varianceThreshold(total); });
}

double TwoStageScheme::surplusAtObservedRatio(int evaluable, const StageResult& stage1) const {
    const double df = reestimationDf(evaluable);
    const double t = finalCritical(df);
    return signedTostPower(staging().powerMethod, {tests_.limits, df, t, t}, stage1.estimate,
                           std::sqrt(stage1.variance * varianceOfMean(evaluable))) -
           staging().targetPower;
}

int TwoStageScheme::requiredForObservedRatio(const StageResult& stage1) const {
    if (!wellInside(tests_.limits, stage1.estimate))
        return largestUseful_;
    const double z = combinationCritical_;
    const double se =
        approximateStandardError({tests_.limits, kInfinity, z, z}, stage1.estimate, plan_.staging->targetPower);
    return smallestBalanced(stage1.variance * varianceOfMean(1) / (se * se) + z * z / 2, layout_.sequences(),
                            largestUseful_, [&](int total) { return surplusAtObservedRatio(total, stage1) >= 0; });
}

ConditionalCriticals TwoStageScheme::conditionalCriticals(const StageResult& stage1) const {
    const auto critical = [&](double distance) {
        return conditionalCritical(staging().weights, combinationCritical_,
                                   studentToNormal(distance / stage1.se, stage1.df));
    };
    return {critical(stage1.estimate - tests_.limits.lower), critical(tests_.limits.upper - stage1.estimate)};
}

std::optional<TwoStageScheme::ConditionalGoal> TwoStageScheme::conditionalGoal(const StageResult& stage1, double power1,
                                                                               bool powered) const {
    const double mean = std::copysign(assumedMean(stage1), stage1.estimate + 0.0);
    if (!wellInside(tests_.limits, mean))
        return std::nullopt;
    const double overall = staging().targetPower;
    const double target = powered ? overall : std::max(-1.0, 1 - (1 - overall) / (1 - power1));
    return ConditionalGoal{conditionalCriticals(stage1), mean, stage1.variance, target};
}

double TwoStageScheme::conditionalSurplus(int n2, const ConditionalGoal& goal) const {
    const auto powerWith = [&](int size) {
        const int df = layout_.df(size);
        const Tost tost{tests_.limits, static_cast<double>(df), normalToStudent(goal.criticals.lower, df),
                        normalToStudent(goal.criticals.upper, df)};
        return signedTostPower(staging().powerMethod, tost, goal.mean, std::sqrt(goal.variance * varianceOfMean(size)));
    };
    // Exact power dips after the smallest size, which matters for a conditional target near zero.
    if (staging().powerMethod == PowerMethod::Exact && goal.target < 0.2 && n2 > smallestSought())
        return std::max(powerWith(n2), powerWith(smallestSought())) - goal.target;
    return powerWith(n2) - goal.target;
}

int TwoStageScheme::requiredForCombination(const StageResult& stage1) const {
    const double power1 = interimPower(stage1);
    const std::optional<ConditionalGoal> goal = conditionalGoal(stage1, power1, power1 >= staging().targetPower);
    if (!goal)
        return largestUseful_;
    const auto [zLower, zUpper] = goal->criticals;
    const double se = approximateStandardError({tests_.limits, kInfinity, zLower, zUpper}, goal->mean, goal->target);
    const double z = std::max(zLower, zUpper);
    return first_.total() + smallestBalanced(stage1.variance * varianceOfMean(1) / (se * se) + z * z / 2,
                                             layout_.sequences(), largestUseful_ - first_.total(),
                                             [&](int n2) { return conditionalSurplus(n2, *goal) >= 0; });
}

SizeLadder TwoStageScheme::sizeLadder() const {
    if (!staging().reestimates())
        return {};
    const int sequences = layout_.sequences();
    const int smallest = smallestSought() + (staging().sizing == SizeRule::ConditionalPower ? first_.total() : 0);
    const int beyond = std::max(0, (largestUseful_ - smallest + sequences - 1) / sequences);
    const auto totalAt = [&](int step) { return bounded(smallest + sequences * step); };
    // The minimum makes one rung of the first steps, and the cap or the stop makes one of the last.
    const int last = firstTrue(0, beyond, beyond, [&](int step) { return totalAt(step) == totalAt(beyond); });
    const int first = firstTrue(0, last, 0, [&](int step) { return totalAt(step + 1) != totalAt(0); });
    return {smallest + sequences * first, last - first + 1, sequences};
}

bool TwoStageScheme::sizeRisesWithVariance() const {
    if (staging().sizing != SizeRule::ConditionalPower || staging().asksPower() || !staging().assumedRatio)
        return true;
    // A powered study with its estimate beyond a limit has the smaller conditional error the smaller its variance is,
    // and that can outweigh the variance itself. A futility rule may stop all of those.
    const Tost tost{tests_.limits, first_.total() - 2.0, tests_.tPowered, tests_.tPowered};
    const double poweredSe =
        largestStandardError(staging().powerMethod, tost, std::log(*staging().poweredRatio()), staging().targetPower);
    const Gates gates = tests_.gates(poweredSe, false);
    const Interval going = gates.hopefulInterval.intersected(gates.hopefulEstimate);
    return tests_.limits.shrunk(-1e-12).intersected(going) == going;
}

double TwoStageScheme::sizeSurplus(int evaluable, const StageResult& stage1, bool powered) const {
    constexpr double kHopeless = -1;
    if (staging().sizing == SizeRule::ConditionalPower) {
        const std::optional<ConditionalGoal> goal = conditionalGoal(stage1, interimPower(stage1), powered);
        return goal ? conditionalSurplus(evaluable - first_.total(), *goal) : kHopeless;
    }
    if (staging().assumedRatio)
        return std::log(varianceThreshold(evaluable) / asReviewed(stage1).variance);
    return wellInside(tests_.limits, stage1.estimate) ? surplusAtObservedRatio(evaluable, stage1) : kHopeless;
}

bool TwoStageScheme::passesCombined(const StageResult& stage1, const StageResult& stage2) const {
    const auto rejects = [&](double limit, double side) {
        const auto z = [&](const StageResult& stage) {
            return studentToNormal(side * (stage.estimate - limit) / stage.se, stage.df);
        };
        return combinedStatistic(plan_.staging->weights, z(stage1), z(stage2)) >= combinationCritical_;
    };
    return rejects(tests_.limits.upper, -1) && rejects(tests_.limits.lower, 1);
}

bool TwoStageScheme::dependsOnVarianceOnly() const {
    return !staging().followsEstimate() && !plan_.welch() && !plan_.selects();
}

std::vector<SizeStep> TwoStageScheme::sizeSteps(Interval variances) const {
    if (!plan_.staging->reestimates())
        return {{kInfinity, bounded(0)}};
    std::vector<SizeStep> steps;
    for (int evaluable = requiredForVariance(variances.lower);; evaluable += layout_.sequences()) {
        const SizeStep step{evaluable >= largestUseful_ ? kInfinity : varianceThreshold(evaluable), bounded(evaluable)};
        if (!steps.empty() && steps.back().total == step.total)
            steps.back() = step;
        else
            steps.push_back(step);
        if (step.variance >= variances.upper)
            return steps;
    }
}

} // namespace beplan
