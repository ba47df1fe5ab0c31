#include "core/design/staging.h"

#include "core/design/checks.h"

namespace beplan {
namespace {

void checkFutilityBound(Field field, std::optional<double> bound) {
    if (bound && !Interval{0.5, 1}.contains(*bound))
        throw InputError(field, Message::tr("The futility bound is %1; give the lower end of the region, between %2 "
                                            "and %3, or none.")
                                    .with(Percent{*bound}, Percent{0.5}, Percent{1}));
}

void checkSecondStage(const Staging& staging, int n1) {
    if (staging.sizing == SizeRule::ConditionalPower && !staging.combines())
        throw InputError(Field::SizeRule, Message::tr("Sizing by conditional power needs the combination test; choose "
                                                      "that as the final test, or another rule for n2."));
    const int fewest = staging.fewestInStageTwo();
    if (staging.n2.at(n1) < fewest || staging.n2.at(n1) > kMaxFirstStage)
        throw InputError(staging.reestimates() ? Field::MinN2 : Field::N2,
                         (staging.reestimates()
                              ? Message::tr("The minimum size of stage 2 is %1; it must lie between %2 and %3.")
                              : Message::tr("The size of stage 2 is %1; it must lie between %2 and %3."))
                             .with(staging.n2.at(n1), fewest, kMaxFirstStage));
    if (staging.cap && (*staging.cap < n1 + fewest || *staging.cap > kMaxTwoStageTotal))
        throw InputError(Field::Cap, Message::tr("The cap on the total size is %1; with %2 subjects in stage 1 it must "
                                                 "lie between %3 and %4, or be none.")
                                         .with(*staging.cap, n1, n1 + fewest, kMaxTwoStageTotal));
    if (staging.stopAbove && (*staging.stopAbove < n1 || *staging.stopAbove > kMaxTwoStageTotal))
        throw InputError(Field::StopAbove, Message::tr("The study stops above a total of %1; with %2 subjects in stage "
                                                       "1 that limit must lie between %2 and %3, or be none.")
                                               .with(*staging.stopAbove, n1, kMaxTwoStageTotal));
}

} // namespace

const Layout& SecondStage::replicateLayout() {
    static const Layout layout{{"TRTR", "RTRT"}};
    return layout;
}

const Layout& SecondStage::layoutAfter(const Layout& first, bool replicate) const {
    static const Layout twoByTwo;
    return selects_ ? twoByTwo : replicate ? replicateLayout() : first;
}

Staging withType(Staging staging, SchemeType type) {
    staging.order = type == SchemeType::Two               ? InterimOrder::PowerFirst
                    : type == SchemeType::GroupSequential ? InterimOrder::TestOnly
                                                          : InterimOrder::TestFirst;
    staging.sizing = type == SchemeType::Combination       ? SizeRule::ConditionalPower
                     : type == SchemeType::GroupSequential ? SizeRule::Fixed
                                                           : SizeRule::TotalPower;
    staging.finalTest = type == SchemeType::Combination ? FinalTest::Combination : FinalTest::Pooled;
    return staging;
}

std::optional<SchemeType> typeOf(const Staging& staging) {
    for (const auto type : {SchemeType::One, SchemeType::Two, SchemeType::GroupSequential, SchemeType::Combination})
        if (withType(staging, type) == staging)
            return type;
    return std::nullopt;
}

void check(const CombinationWeights& weights) {
    for (const double weight : {weights.first, weights.second.value_or(0.5)})
        if (!Interval{0.01, 0.99}.contains(weight))
            throw InputError(Field::Weights,
                             Message::tr("A weight is %1; it must lie between %2 and %3.").with(weight, 0.01, 0.99));
}

void check(const Staging& staging, int n1, Limits limits) {
    checkAlpha(Field::Alpha1, staging.alpha1);
    if (staging.usesPower()) {
        checkTargetPower(Field::InnerTargetPower, staging.targetPower);
        if (staging.assumedRatio)
            checkRatioInside(Field::AssumedRatio, *staging.assumedRatio, limits);
        if (staging.interimRatio)
            checkRatioInside(Field::InterimRatio, *staging.interimRatio, limits);
    }
    checkSecondStage(staging, n1);
    checkFutilityBound(Field::FutilityCi, staging.futilityCi);
    checkFutilityBound(Field::FutilityPe, staging.futilityPe);
    check(staging.weights);
    checkDropout(Field::Dropout2, staging.dropout2);
}

} // namespace beplan
