#include "core/results/evaluation.h"

#include "core/results/description.h"
#include "core/search/adjust_alpha.h"
#include "core/search/joint.h"

namespace beplan {
namespace {

Scenario truthFor(const Study& study, const Plan& plan, std::size_t metric) {
    const Scenario& assumed = metric == 0 ? study.scenario : study.second.value();
    return study.likeForLike ? likeForLike(plan, assumed) : assumed;
}

bool judgedByEstimate(const Study& study, std::size_t metric) {
    return study.second && study.regulator.ruleFor(study.kindOf(metric)) == MetricRule::EstimateOnly &&
           (metric == 0 || !judgedByEstimate(study, 0));
}

int settledSize(const Study& study, const Plan& plan, const Control& control) {
    int size = study.regulator.minimumSize(plan.rule, plan.layout);
    for (std::size_t metric = 0; metric < study.metricCount(); ++metric) {
        if (plan.staging && judgedByEstimate(study, metric))
            continue;
        const Plan applied = planForMetric(study, plan, metric);
        try {
            const auto found =
                findSampleSize(applied, truthFor(study, applied, metric), study.targetPower, study.engine, control);
            if (const auto* failure = std::get_if<NotReachable>(&found))
                throw InputError(Field::Ratio, failure->reason);
            size = std::max(size, std::get<SampleSize>(found).n);
        } catch (const InputError& error) {
            throw InputError(metric == 1 && error.field() == Field::Ratio ? Field::SecondRatio : error.field(),
                             error.message());
        }
    }
    return size;
}

JointResult simulateBoth(const Study& study, const DesignResult& design, const std::array<Scenario, 2>& scenarios,
                         const Control& control) {
    std::vector<JointTest> tests;
    for (std::size_t index = 0; index < scenarios.size(); ++index) {
        JointTest& test = tests.emplace_back(JointTest{index, scenarios[index], design.metrics[index].evaluator});
        if (design.metrics[index].estimateOnly && design.twoStage())
            test.evaluator = {test.evaluator.plan().under(standardRule(Criterion::EstimateOnly)), test.scenario, study.engine};
    }
    return jointly(tests, {{study.correlation}}, control);
}

DesignResult evaluateDesign(const Study& study, const Candidate& candidate, const Control& control) {
    DesignResult design{candidate, candidate.plan};
    if (candidate.sizedForPower)
        design.plan = withSubjects(design.plan, {settledSize(study, design.plan, control.quiet())});
    design.name = displayName(candidate, design.plan.subjects.total);
    for (std::size_t index = 0; index < study.metricCount(); ++index) {
        const Plan applied = planForMetric(study, design.plan, index);
        const Scenario truth = truthFor(study, applied, index);
        MetricResult metric{study.kindOf(index), truth, Evaluator(applied, truth, study.engine, control.quiet()),
                            judgedByEstimate(study, index)};
        metric.alone = metric.evaluator.at(truth, study.second ? control.quiet() : control);
        if (!applied.staging)
            for (const Component component : componentsOf(applied.rule))
                metric.components.emplace_back(component,
                                               metric.evaluator.componentPower(component, truth, control.quiet()));
        design.metrics.push_back(std::move(metric));
    }
    design.overall = design.metrics.front().alone;
    if (study.second) {
        const JointResult both =
            simulateBoth(study, design, {design.metrics[0].scenario, design.metrics[1].scenario}, control);
        design.overall = both.study;
        // Such a metric has no scheme of its own: it is judged whenever the other ends the study.
        for (std::size_t index = 0; index < 2; ++index)
            if (MetricResult& metric = design.metrics[index]; metric.estimateOnly && design.twoStage()) {
                metric.alone = Characteristics::ofSingleStage(both.study.n1, both.tests[index].value);
                metric.alone.engine = Engine::Simulation;
                metric.alone.measured = {both.tests[index].error, both.tests[index].error};
                metric.alone.runs = both.study.runs;
                metric.alone.seed = both.study.seed;
            }
    }

    const Layout layout = design.plan.layout;
    design.enrol = subjectsToEnrol(design.plan.subjects.total, study.dropout, layout.sequenceCount());
    design.administrations = design.overall.meanN() * layout.periods();
    design.cost = study.costOf(design.overall.meanN(), layout.periods());
    return design;
}

void assessMetric(const Study& study, DesignResult& design, std::size_t index, const Control& control) {
    MetricResult& metric = design.metrics[index];
    if (metric.estimateOnly)
        return;
    const Interval range = riskRange(metric.scenario.cv);
    metric.errorAtCv = metric.evaluator.typeOneError(metric.scenario, control.step(0, 0.15));
    metric.worst = findWorstCase(metric.evaluator, {{}, {range.lower, range.upper}, true}, metric.scenario,
                                 control.step(0.15, 0.9));
    if (metric.errorAtCv->value > metric.worst->error.value)
        metric.worst = {*metric.errorAtCv, metric.worst->size, metric.scenario.cv};
    if (study.second) {
        std::array scenarios{design.metrics[0].scenario, design.metrics[1].scenario};
        scenarios[index] = metric.evaluator.onLimit(metric.scenario);
        metric.errorInStudy = simulateBoth(study, design, scenarios, control.step(0.9, 1)).study.power();
    }
    if (metric.evaluator.plan().rule.usesReference() &&
        (metric.evaluator.plan().policy != AlphaPolicy::Given ||
         metric.evaluator.plan().alpha < metric.evaluator.plan().nominalAlpha))
        metric.price =
            adjustmentPrice(metric.evaluator.plan(), metric.scenario, study.targetPower, study.engine, control.quiet());
}

Control stepFor(const Control& control, std::size_t index, std::size_t count) {
    return control.step(static_cast<double>(index) / count, static_cast<double>(index + 1) / count);
}

} // namespace

AdjustmentPrice adjustmentPrice(const Plan& plan, const Scenario& scenario, double targetPower,
                                const EngineSettings& settings, const Control& control) {
    const auto sizeOf = [&](const Plan& which) -> std::optional<int> {
        try {
            const auto found = findSampleSize(which, scenario, targetPower, settings, control);
            return std::holds_alternative<SampleSize>(found) ? std::optional(std::get<SampleSize>(found).n)
                                                             : std::nullopt;
        } catch (const InputError&) {
            return std::nullopt; // a ratio outside the limits
        }
    };
    const Plan unadjusted = withAlpha(plan, plan.nominalAlpha);
    return {Evaluator(unadjusted, scenario, settings).at(scenario, control).power(), sizeOf(unadjusted), sizeOf(plan)};
}

const MetricResult& DesignResult::drivingMetric() const {
    return *std::ranges::max_element(
        metrics, {}, [](const MetricResult& metric) { return std::pair(metric.alone.meanN(), -metric.alone.pass()); });
}

std::optional<WorstCase> DesignResult::worstCase() const {
    std::optional<WorstCase> worst;
    for (const MetricResult& metric : metrics)
        if (metric.worst && (!worst || metric.worst->error.value > worst->error.value))
            worst = metric.worst;
    return worst;
}

Interval riskRange(double cv) {
    return {std::min(cv, 0.05), std::max(cv, 1.0)};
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
    const std::size_t metrics = result.study.metricCount();
    const std::size_t count = result.designs.size() * metrics;
    for (std::size_t index = 0; index < count; ++index)
        assessMetric(result.study, result.designs[index / metrics], index % metrics, stepFor(control, index, count));
    result.risksAssessed = true;
}

StudyResult evaluateFully(const Study& study, const Control& control) {
    StudyResult result = evaluate(study, control.step(0, 0.2));
    assessRisks(result, control.step(0.2, 1));
    return result;
}

} // namespace beplan
