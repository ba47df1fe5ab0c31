#include "core/design/two_stage_rule.h"

#include "core/design/checks.h"

namespace beplan {
namespace {

void checkFutilityBound(Field field, std::optional<double> bound) {
    if (bound && !Interval{0.5, 1}.contains(*bound))
        throw InputError(field, Message::tr("The futility bound is %1; give the lower end of the region, between %2 "
                                            "and %3, or none.")
                                    .with(Percent{*bound}, Percent{0.5}, Percent{1}));
}

void checkSecondStage(const TwoStageRule& rule, int n1) {
    const int fewest = rule.type == SchemeType::Combination ? 4 : 2;
    if (rule.n2.at(n1) < fewest || rule.n2.at(n1) > kMaxFirstStage)
        throw InputError(rule.reestimates() ? Field::MinN2 : Field::N2,
                         Message::tr("The size of stage 2 is %1; it must lie between %2 and %3.")
                             .with(rule.n2.at(n1), fewest, kMaxFirstStage));
    if (rule.cap && (*rule.cap < n1 + fewest || *rule.cap > kMaxTwoStageTotal))
        throw InputError(Field::Cap, Message::tr("The cap on the total size is %1; with %2 subjects in stage 1 it must "
                                                 "lie between %3 and %4, or be none.")
                                         .with(*rule.cap, n1, n1 + fewest, kMaxTwoStageTotal));
    if (rule.stopAbove && (*rule.stopAbove < n1 || *rule.stopAbove > kMaxTwoStageTotal))
        throw InputError(Field::StopAbove, Message::tr("The study stops above a total of %1; with %2 subjects in stage "
                                                       "1 that limit must lie between %2 and %3, or be none.")
                                               .with(*rule.stopAbove, n1, kMaxTwoStageTotal));
}

} // namespace

TwoStageRule TwoStageRule::forObservedData() const {
    TwoStageRule rule = *this;
    rule.powerMethod = dataPowerMethod.value_or(powerMethod);
    rule.dropout1 = rule.dropout2 = 0;
    return rule;
}

void check(const CombinationWeights& weights) {
    for (const double weight : {weights.first, weights.second.value_or(0.5)})
        if (!Interval{0.01, 0.99}.contains(weight))
            throw InputError(Field::Weights,
                             Message::tr("A weight is %1; it must lie between %2 and %3.").with(weight, 0.01, 0.99));
}

void check(const TwoStageRule& rule, int n1) {
    checkAlpha(Field::Alpha1, rule.alpha1);
    checkAlpha(Field::Alpha2, rule.alpha2);
    checkAlpha(Field::NominalAlpha, rule.nominalAlpha);
    checkLimits(Field::Limits, rule.limits);
    if (rule.reestimates()) {
        checkTargetPower(Field::InnerTargetPower, rule.targetPower);
        if (rule.assumedRatio)
            checkRatioInside(Field::AssumedRatio, *rule.assumedRatio, rule.limits);
    }
    checkSecondStage(rule, n1);
    checkFutilityBound(Field::FutilityCi, rule.futilityCi);
    checkFutilityBound(Field::FutilityPe, rule.futilityPe);
    check(rule.weights);
    checkDropout(Field::Dropout2, rule.dropout2);
}

} // namespace beplan
