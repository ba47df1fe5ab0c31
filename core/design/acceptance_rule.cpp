#include "core/design/acceptance_rule.h"

#include "core/design/checks.h"
#include "core/design/open_limits.h"

namespace beplan {

Limits AcceptanceRule::limitsAt(double cvReference) const {
    const auto scaledAt = [this](double cv) {
        const double half = scaling.constant * std::sqrt(varianceOfCv(cv));
        return Interval{-half, half};
    };
    if (criterion == Criterion::NarrowIndex)
        return Limits::ofLogarithms(scaledAt(cvReference).intersected(limits.logarithmic()));
    if (!switches() || cvReference <= scaling.switchCv * (1 + 1e-12))
        return limits;
    return scaling.widened.value_or(
        Limits::ofLogarithms(scaledAt(std::min(cvReference, scaling.capCv.value_or(kInfinity)))));
}

Limits AcceptanceRule::reachableRatios(double cvReference) const {
    const Limits own = limitsAt(cvReference);
    if (!switches() || !scaling.estimate)
        return own;
    return {std::max(own.lower, scaling.estimate->lower), std::min(own.upper, scaling.estimate->upper)};
}

Limits AcceptanceRule::consumerRiskLimitsAt(double cvReference) const {
    AcceptanceRule continuous = *this;
    continuous.scaling.switchCv = cvOfVariance(std::pow(std::log(limits.upper) / scaling.constant, 2));
    return continuous.limitsAt(cvReference);
}

AcceptanceRule AcceptanceRule::forObservedData() const {
    AcceptanceRule rule = *this;
    if (scaling.observedSwitchSd)
        rule.scaling.switchCv = cvOfVariance(std::pow(*scaling.observedSwitchSd, 2) * (1 - 1e-10));
    return rule;
}

AcceptanceRule standardRule(Criterion criterion) {
    AcceptanceRule rule{.criterion = criterion};
    if (criterion == Criterion::ScaledBound) {
        rule.scaling = {.constant = std::log(1.25) / 0.25, .capCv = std::nullopt, .observedSwitchSd = 0.294};
        rule.estimation = Estimation::Contrasts;
        rule.model = IntervalModel::Mixed;
    } else if (rule.comparesVariances()) {
        rule.scaling = {.constant = -std::log(0.9) / 0.1, .capCv = std::nullopt, .estimate = std::nullopt};
        rule.estimation = Estimation::Contrasts;
        rule.model = IntervalModel::Mixed;
    }
    return rule;
}

void check(const AcceptanceRule& rule) {
    checkLimits(Field::Limits, rule.criterion == Criterion::Average ? closed(rule.limits) : rule.limits);
    if (!rule.usesReference())
        return;
    const Scaling& scaling = rule.scaling;
    if (!Interval{0.1, 5}.contains(scaling.constant))
        throw InputError(
            Field::ScalingConstant,
            Message::tr("The scaling constant is %1; it must lie between %2 and %3.").with(scaling.constant, 0.1, 5));
    if (!Interval{1, 100}.contains(rule.maxSdRatio))
        throw InputError(
            Field::Method,
            Message::tr("The limit on swT/swR is %1; it must lie between 1 and 100.").with(rule.maxSdRatio));
    checkCv(Field::SwitchCv, scaling.switchCv);
    if (scaling.observedSwitchSd)
        checkCv(Field::SwitchCv, cvOfVariance(std::pow(*scaling.observedSwitchSd, 2)));
    if (scaling.capCv) {
        checkCv(Field::CapCv, *scaling.capCv);
        if (*scaling.capCv < scaling.switchCv)
            throw InputError(Field::CapCv, Message::tr("The cap on scaling is %1; it must not lie below the switching "
                                                       "CV of %2.")
                                               .with(Percent{*scaling.capCv}, Percent{scaling.switchCv}));
    }
    if (scaling.widened) {
        checkLimits(Field::WidenedLimits, *scaling.widened);
        if (rule.criterion != Criterion::ExpandingLimits)
            throw InputError(Field::WidenedLimits,
                             Message::tr("Fixed widened limits go with ABEL only; choose ABEL or another regulator."));
    }
    if (scaling.estimate)
        checkLimits(Field::EstimateLimits, *scaling.estimate);
}

void checkLayoutSuits(const Layout& layout, const AcceptanceRule& rule) {
    if (rule.usesReference() && !layout.replicates('R'))
        throw InputError(Field::Layout, Message::tr("Reference scaling needs a design that gives the reference twice, "
                                                    "such as 2x2x4, 2x2x3 or 2x3x3; %1 does not.")
                                            .with(layout.name()));
    if (rule.comparesVariances() && !layout.replicates('T'))
        throw InputError(Field::Layout, Message::tr("Comparing variances needs a design that gives the test twice too, "
                                                    "such as 2x2x4 or 2x2x3; %1 does not.")
                                            .with(layout.name()));
}

} // namespace beplan
