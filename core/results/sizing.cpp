#include "core/results/sizing.h"

#include "core/search/joint.h"

namespace beplan {
namespace {

std::vector<Demand> distinctDemands(const Study& study, const Design& design) {
    std::vector<Demand> demands;
    for (std::size_t regulator = 0; regulator < study.regulators.size(); ++regulator) {
        Demand demand = demandOf(study, design, regulator);
        const auto isSame = [&demand](const Demand& known) {
            return std::ranges::equal(known, demand, plannedAlike, &MetricPlan::plan, &MetricPlan::plan);
        };
        if (std::ranges::none_of(demands, isSame))
            demands.push_back(std::move(demand));
    }
    return demands;
}

} // namespace

Demand demandOf(const Study& study, const Design& design, std::size_t regulator) {
    Demand demand;
    for (std::size_t metric = 0; metric < study.metrics.size(); ++metric) {
        const Plan plan = appliedPlan(study, design, regulator, metric).plan;
        const Scenario& assumed = study.metrics[metric].scenario;
        demand.push_back({plan, study.likeForLike ? likeForLike(plan, assumed) : assumed});
    }
    return demand;
}

bool plannedAlike(const Plan& one, const Plan& other) {
    Plan alike = other;
    alike.rule.model = one.rule.model;
    alike.rule.decimals = one.rule.decimals;
    return one == alike;
}

Characteristics leastPowered(const Study& study, const Design& design, const Control& control) {
    std::vector<Characteristics> outcomes;
    for (const Demand& demand : distinctDemands(study, design)) {
        std::vector<JointTest> tests;
        for (const auto& [plan, scenario] : demand)
            tests.push_back({tests.size(), scenario, Evaluator(plan, scenario, study.engine, control.quiet())});
        outcomes.push_back(jointly(tests, study.correlations, control.quiet()).study);
    }
    return *std::ranges::min_element(outcomes, {}, &Characteristics::pass);
}

std::variant<SampleSize, NotReachable> findStudySize(const Study& study, const Design& design, int fewest,
                                                     const Control& control) {
    return findSampleSize(distinctDemands(study, design), study.correlations, study.targetPower, fewest, study.engine,
                          control);
}

Design settledDesign(const Study& study, const Candidate& candidate, const Control& control) {
    if (!candidate.sizedForPower)
        return candidate.plan;
    const auto found = findStudySize(study, candidate.plan, minimumSize(study, candidate.plan), control);
    if (const auto* failure = std::get_if<NotReachable>(&found))
        throw InputError(Field::Ratio, failure->reason).inMetric(failure->metric.value_or(0));
    return withSubjects(candidate.plan, {std::get<SampleSize>(found).n});
}

bool isAdjusted(const Plan& plan) {
    return plan.rule.usesReference() && (plan.policy != AlphaPolicy::Given || plan.alpha < plan.nominalAlpha);
}

AdjustmentPrice adjustmentPrice(const Study& study, const Design& design, const Control& control) {
    const auto sizeOf = [&](const Design& which) -> std::optional<int> {
        try {
            const auto found = findStudySize(study, which, 0, control);
            return std::holds_alternative<SampleSize>(found) ? std::optional(std::get<SampleSize>(found).n)
                                                             : std::nullopt;
        } catch (const InputError&) {
            return std::nullopt; // a ratio outside the limits
        }
    };
    Design unadjusted = design;
    unadjusted.policy = AlphaPolicy::Given;
    unadjusted.alpha = design.nominalAlpha;
    return {leastPowered(study, unadjusted, control).power(), sizeOf(unadjusted), sizeOf(design)};
}

} // namespace beplan
