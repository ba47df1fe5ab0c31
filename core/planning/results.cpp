#include "core/planning/results.h"

#include "core/planning/description.h"
#include "core/search/joint.h"

namespace beplan {
namespace {

Control stepFor(const Control& control, std::size_t index, std::size_t count) {
    return control.step(static_cast<double>(index) / count, static_cast<double>(index + 1) / count);
}

/// The same metric under an earlier regulator that judges it by this plan, or null.
const MetricResult* judgedBefore(std::span<const RegulatorResult> earlier, std::size_t metric, const Plan& plan) {
    for (const RegulatorResult& regulator : earlier)
        if (plannedAlike(regulator.metrics[metric].plan(), plan))
            return &regulator.metrics[metric];
    return nullptr;
}

std::vector<JointTest> testsOf(const RegulatorResult& regulator) {
    std::vector<JointTest> tests;
    tests.reserve(regulator.metrics.size());
    for (const MetricResult& metric : regulator.metrics)
        tests.push_back({metric.index, metric.scenario, metric.evaluator});
    return tests;
}

Characteristics outcomesOf(const Probability& pass, int subjects) {
    Characteristics outcomes = Characteristics::ofSingleStage(subjects, pass.value);
    outcomes.engine = pass.engine;
    outcomes.bound = pass.error;
    outcomes.runs = pass.runs;
    outcomes.seed = pass.seed;
    if (pass.engine == Engine::Simulation)
        outcomes.measured = {pass.error, pass.error};
    return outcomes;
}

MetricResult evaluateMetric(const Study& study, std::size_t index, const MetricPlan& asked,
                            std::span<const RegulatorResult> earlier, const Control& control) {
    Evaluator evaluator(asked.plan, asked.scenario, study.engine, control.quiet());
    MetricResult metric{index, study.metrics[index].name(), asked.scenario, std::move(evaluator)};
    if (const MetricResult* same = judgedBefore(earlier, index, asked.plan)) {
        metric.alone = same->alone;
        metric.components = same->components;
        return metric;
    }
    metric.alone = metric.evaluator.at(asked.scenario, control);
    if (asked.plan.staging)
        return metric;
    for (const Component component : componentsOf(asked.plan.rule))
        metric.components.emplace_back(component,
                                       metric.evaluator.componentPower(component, asked.scenario, control.quiet()));
    return metric;
}

RegulatorResult evaluateUnder(const Study& study, const Design& design, std::span<const RegulatorResult> earlier,
                              const Control& control) {
    RegulatorResult result{earlier.size(), QString::fromStdString(study.regulators[earlier.size()].name)};
    const Demand demand = demandOf(study, design, result.index);
    for (std::size_t index = 0; index < study.metrics.size(); ++index) {
        try {
            result.metrics.push_back(
                evaluateMetric(study, index, demand[index], earlier, demand.size() > 1 ? control.quiet() : control));
        } catch (const InputError& error) {
            throw error.inMetric(index);
        }
        for (const Message& warning : appliedPlan(study, design, result.index, index).warnings)
            result.warnings.push_back(warning);
    }
    const auto same = std::ranges::find_if(earlier, [&](const RegulatorResult& one) { return one.judgesLike(result); });
    if (same != earlier.end()) {
        result.overall = same->overall;
        result.eachTest = same->eachTest;
        return result;
    }
    result.overall = result.metrics.front().alone;
    if (result.metrics.size() > 1) {
        const JointResult joint = jointly(testsOf(result), study.correlations, control);
        result.overall = joint.study;
        // Such a metric has no scheme of its own: it is judged whenever the others end the study.
        for (MetricResult& metric : result.metrics)
            if (metric.estimateOnly() && design.staging)
                metric.alone = outcomesOf(joint.tests[metric.index], joint.study.n1);
    }
    result.eachTest = result.overall.power();
    if (design.rule.jointTests() > 1)
        result.overall =
            jointly(forAllProducts(testsOf(result), study, design), correlationsOf(study, design), control).study;
    return result;
}

std::optional<Probability> chanceOfSatisfyingAll(const Study& study, const DesignResult& design,
                                                 const Control& control) {
    const auto distinct = design.distinctTests();
    if (distinct.size() == study.metrics.size())
        return design.overall().power();
    if (study.likeForLike)
        return std::nullopt;
    std::vector<JointTest> tests;
    tests.reserve(distinct.size());
    for (const auto& [regulator, metric] : distinct)
        tests.push_back({metric->index, metric->scenario, metric->evaluator});
    const Probability all =
        jointly(forAllProducts(tests, study, design.plan), correlationsOf(study, design.plan), control).study.power();
    // Where one regulator's rule implies the others', the engine's error must not put this above that one's power.
    return !design.twoStage() && all.value > design.overall().pass() ? design.overall().power() : all;
}

void assessMetric(MetricResult& metric, const Control& control) {
    const Interval range = riskRange(metric.scenario.cv);
    metric.errorAtCv = metric.evaluator.typeOneError(metric.scenario, control.step(0, 0.15));
    metric.worst =
        findWorstCase(metric.evaluator, {{}, {range.lower, range.upper}, true}, metric.scenario, control.step(0.15, 1));
    if (metric.errorAtCv->value > metric.worst->error.value)
        metric.worst = {*metric.errorAtCv, metric.worst->size, metric.scenario.cv};
}

void assessUnder(const Study& study, RegulatorResult& regulator, std::span<const RegulatorResult> earlier,
                 const Control& control) {
    for (MetricResult& metric : regulator.metrics) {
        if (metric.estimateOnly())
            continue;
        const Control part = stepFor(control, metric.index, regulator.metrics.size());
        if (const MetricResult* same = judgedBefore(earlier, metric.index, metric.plan())) {
            metric.errorAtCv = same->errorAtCv;
            metric.worst = same->worst;
        } else {
            assessMetric(metric, part);
        }
        if (regulator.metrics.size() == 1)
            continue;
        const auto alike = std::ranges::find_if(earlier, [&](const auto& one) { return one.judgesLike(regulator); });
        std::vector<JointTest> tests = testsOf(regulator);
        tests[metric.index].scenario = metric.evaluator.onLimit(metric.scenario);
        metric.errorInStudy = alike != earlier.end() ? alike->metrics[metric.index].errorInStudy
                                                     : jointly(tests, study.correlations, part.quiet()).study.power();
    }
}

const MetricResult* riskier(const MetricResult* known, const MetricResult* other) {
    const bool counts = other != nullptr && other->worst;
    return counts && (known == nullptr || other->worst->error.value > known->worst->error.value) ? other : known;
}

} // namespace

const MetricResult& RegulatorResult::drivingMetric() const {
    return *std::ranges::max_element(metrics, {}, [](const MetricResult& metric) { return burdenOf(metric.alone); });
}

const MetricResult* RegulatorResult::riskiestMetric() const {
    const MetricResult* worst = nullptr;
    for (const MetricResult& metric : metrics)
        worst = riskier(worst, &metric);
    return worst;
}

bool RegulatorResult::judgesLike(const RegulatorResult& other) const {
    return std::ranges::equal(metrics, other.metrics, plannedAlike, &MetricResult::plan, &MetricResult::plan);
}

const RegulatorResult& DesignResult::drivingRegulator() const {
    return *std::ranges::min_element(regulators, {}, [](const RegulatorResult& one) { return one.overall.pass(); });
}

const RegulatorResult& DesignResult::costliestRegulator() const {
    return *std::ranges::max_element(regulators, {}, [](const RegulatorResult& one) { return burdenOf(one.overall); });
}

const MetricResult* DesignResult::riskiestMetric() const {
    const MetricResult* worst = nullptr;
    for (const RegulatorResult& regulator : regulators)
        worst = riskier(worst, regulator.riskiestMetric());
    return worst;
}

std::vector<std::pair<const RegulatorResult*, const MetricResult*>> DesignResult::distinctTests() const {
    std::vector<std::pair<const RegulatorResult*, const MetricResult*>> tests;
    for (const RegulatorResult& regulator : regulators)
        for (const MetricResult& metric : regulator.metrics)
            if (judgedBefore({regulators.data(), regulator.index}, metric.index, metric.plan()) == nullptr)
                tests.emplace_back(&regulator, &metric);
    return tests;
}

Focus within(const Study& study, Focus focus) {
    return {std::min(focus.design, study.designs.size() - 1), std::min(focus.metric, study.metrics.size() - 1),
            std::min(focus.regulator, study.regulators.size() - 1)};
}

const MetricResult& metricAt(const StudyResult& result, Focus focus) {
    return result.designs.at(focus.design).regulators.at(focus.regulator).metrics.at(focus.metric);
}

DesignResult evaluateDesign(const Study& study, const Candidate& candidate, const Control& control) {
    const Design settled = settledDesign(study, candidate, control.quiet());
    DesignResult design{candidate, settled};
    design.name = displayName(study, candidate, settled.subjects.total);
    for (std::size_t index = 0; index < study.regulators.size(); ++index) {
        RegulatorResult regulator =
            evaluateUnder(study, settled, design.regulators, stepFor(control, index, study.regulators.size()));
        design.regulators.push_back(std::move(regulator));
    }
    design.passAll = chanceOfSatisfyingAll(study, design, control.quiet());
    design.enrol = subjectsToEnrol(settled.subjects.total, study.dropout, settled.layout.sequenceCount());
    design.outlay = outlayOf(study, settled.layout, design.sizes());
    return design;
}

void assessRisks(const Study& study, DesignResult& design, const Control& control) {
    bool adjusted = false;
    for (RegulatorResult& regulator : design.regulators) {
        assessUnder(study, regulator, {design.regulators.data(), regulator.index},
                    stepFor(control, regulator.index, design.regulators.size()));
        for (const MetricResult& metric : regulator.metrics)
            adjusted = adjusted || isAdjusted(metric.plan());
    }
    if (adjusted)
        design.price = adjustmentPrice(study, design.plan, control.quiet());
}

Interval riskRange(double cv) {
    return {std::min(cv, kAnyCv.lower), std::max(cv, kAnyCv.upper)};
}

StudyResult evaluate(const Study& study, const Control& control) {
    check(study);
    StudyResult result{study};
    for (std::size_t index = 0; index < study.designs.size(); ++index) {
        try {
            result.designs.push_back(
                evaluateDesign(study, study.designs[index], stepFor(control, index, study.designs.size())));
        } catch (const InputError& error) {
            throw error.inDesign(index);
        }
        // Two designs that would bear one name are numbered.
        QString& name = result.designs.back().name;
        if (std::ranges::count(result.designs, name, &DesignResult::name) > 1)
            name += QStringLiteral(" (%1)").arg(index + 1);
    }
    return result;
}

void assessRisks(StudyResult& result, const Control& control) {
    for (std::size_t index = 0; index < result.designs.size(); ++index)
        assessRisks(result.study, result.designs[index], stepFor(control, index, result.designs.size()));
    result.risksAssessed = true;
}

StudyResult evaluateFully(const Study& study, const Control& control) {
    StudyResult result = evaluate(study, control.step(0, 0.2));
    assessRisks(result, control.step(0.2, 1));
    return result;
}

} // namespace beplan
