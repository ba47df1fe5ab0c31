#include "core/planning/sizing.h"

namespace beplan {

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

Demand demandOf(const Study& study, const Design& design, std::size_t regulator) {
    Demand demand;
    for (std::size_t metric = 0; metric < study.metrics.size(); ++metric) {
        const Plan plan = appliedPlan(study, design, regulator, metric).plan;
        const Scenario& assumed = study.metrics[metric].scenario;
        demand.push_back({plan, study.likeForLike ? likeForLike(plan, assumed) : assumed});
    }
    const std::size_t comparisons = demand.size() * design.rule.jointTests();
    if (comparisons > kMaxMetrics)
        throw InputError(kTestsField, Message::tr("That makes %1 comparisons that must all pass, and the power can be "
                                                  "computed for %2. Plan with the most variable metrics only.")
                                          .with(static_cast<int>(comparisons), static_cast<int>(kMaxMetrics)));
    while (demand.size() < comparisons)
        demand.push_back(MetricPlan(demand[demand.size() % study.metrics.size()]));
    return demand;
}

Correlations correlationsOf(const Study& study, const Design& design) {
    const std::size_t metrics = study.metrics.size();
    const auto referenceShare = [&study](std::size_t metric) {
        const Scenario& scenario = study.metrics[metric].scenario;
        return scenario.referenceVariance() / (2 * scenario.meanVariance());
    };
    Correlations correlations;
    for (std::size_t second = 1; second < metrics * design.rule.jointTests(); ++second)
        for (std::size_t first = 0; first < second; ++first) {
            const double shared = first / metrics == second / metrics
                                      ? 1
                                      : std::sqrt(referenceShare(first % metrics) * referenceShare(second % metrics));
            correlations.pairs.push_back(shared * study.correlations.at(first % metrics, second % metrics));
        }
    return correlations;
}

std::vector<JointTest> forAllProducts(const std::vector<JointTest>& tests, const Study& study, const Design& design) {
    std::vector<JointTest> all;
    for (int product = 0; product < design.rule.jointTests(); ++product)
        for (const JointTest& test : tests)
            all.emplace_back(test).metric += product * study.metrics.size();
    return all;
}

bool plannedAlike(const Plan& one, const Plan& other) {
    Plan alike = other;
    alike.rule.model = one.rule.model;
    alike.rule.decimals = one.rule.decimals;
    return one == alike;
}

std::pair<double, double> burdenOf(const Characteristics& outcomes) {
    return {outcomes.meanN(), -outcomes.pass()};
}

Prospects prospectsOf(const std::vector<Characteristics>& outcomes) {
    return {std::ranges::min_element(outcomes, {}, &Characteristics::pass)->power(),
            *std::ranges::max_element(outcomes, {}, burdenOf)};
}

Prospects prospectsOf(const Study& study, const Design& design, const Control& control) {
    std::vector<Characteristics> outcomes;
    for (const Demand& demand : distinctDemands(study, design)) {
        std::vector<JointTest> tests;
        for (const auto& [plan, scenario] : demand)
            tests.push_back({tests.size(), scenario, Evaluator(plan, scenario, study.engine, control.quiet())});
        outcomes.push_back(jointly(tests, correlationsOf(study, design), control.quiet()).study);
    }
    return prospectsOf(outcomes);
}

std::variant<SampleSize, NotReachable> findStudySize(const Study& study, const Design& design, int fewest,
                                                     const Control& control) {
    return findSampleSize(distinctDemands(study, design), correlationsOf(study, design), study.targetPower, fewest,
                          study.engine, control);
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
    return !plan.staging && plan.rule.usesReference() &&
           (plan.policy != AlphaPolicy::Given || plan.alpha < plan.nominalAlpha);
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
    return {prospectsOf(study, unadjusted, control).power, sizeOf(unadjusted), sizeOf(design)};
}

} // namespace beplan
