#include "core/design/level.h"

#include "core/design/checks.h"
#include "core/design/open_limits.h"

namespace beplan {

Scenario onLimit(const AcceptanceRule& rule, const Scenario& scenario, NullLimit limit) {
    if (limit == NullLimit::ConsumerRisk)
        return scenario.withRatio(rule.consumerRiskLimitsAt(scenario.cv).upper);
    const Limits limits = rule.limitsAt(scenario.cv);
    const Sides sides = sidesOf(limits);
    const bool lower = sides == Sides::Both ? limit == NullLimit::Lower : sides == Sides::Lower;
    return scenario.withRatio(lower ? limits.lower : limits.upper);
}

Scenario onLimit(const Plan& plan, const Scenario& scenario, NullLimit limit) {
    Scenario moved = onLimit(plan.rule, scenario, limit).ofProduct(0);
    if (plan.selects())
        moved.otherRatios = {limit == NullLimit::Lower ? plan.rule.limits.upper : plan.rule.limits.lower};
    return moved;
}

Interval riskRange(double cv) {
    return {std::min(cv, kAnyCv.lower), std::max(cv, kAnyCv.upper)};
}

Region atAnyCv(const Region& region) {
    checkCvs(region.cvs);
    const auto [lowest, highest] = std::ranges::minmax(region.cvs);
    return {region.sizes, {riskRange(lowest).lower, riskRange(highest).upper}, true};
}

std::vector<double> coveredRatios(const Plan& plan) {
    const Coverage& coverage = plan.alphaRule.coverage;
    std::vector ratios{coverage.assumedRatio};
    const bool pooled = plan.layout.hasFurtherTreatments() && plan.comparison == Comparison::Pooled;
    if (!coverage.isWide() || !seesVarianceRatio(plan) || pooled)
        return ratios;
    const Interval range = coverage.ratioRange();
    for (const double ratio : {range.lower, range.upper, 1.0})
        if (range.contains(ratio) && std::ranges::count(ratios, ratio) == 0)
            ratios.push_back(ratio);
    return ratios;
}

Plan atVarianceRatio(Plan plan, double ratio) {
    plan.alphaRule.coverage = {ratio};
    return plan;
}

Interval coveredSizes(const Plan& plan) {
    const Coverage& coverage = plan.alphaRule.coverage;
    const int planned = plan.subjects.total;
    if (!coverage.isWide())
        return {1.0 * planned, 1.0 * planned};
    const int sequences = plan.layout.sequenceCount();
    return {1.0 * std::min(planned, std::max(planned - 2, 2 * sequences)),
            1.0 * std::max(planned, coverage.dropout > 0 ? subjectsToEnrol(planned, coverage.dropout, sequences) : 0)};
}

WorstCase worseOf(const WorstCase& first, const WorstCase& second) {
    return second.error.exceeds(first.error.value) ? second : first;
}

double toleratedError(double nominal) {
    constexpr double kOneSidedDeviate = 1.645;
    return nominal + std::ceil(1e5 * kOneSidedDeviate * std::sqrt(nominal * (1 - nominal) / 1e6)) / 1e5;
}

bool isInflated(const Plan& plan, const Probability& error) {
    return error.exceeds(toleratedError(plan.nominalAlpha));
}

bool exceedsNominal(const Plan& plan, const Probability& error) {
    const bool hasPlateau = plan.staging && plan.staging->powerFirst();
    return error.exceeds(plan.nominalAlpha + (hasPlateau ? kPlateauRipple : 0));
}

} // namespace beplan
