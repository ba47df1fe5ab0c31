#include "core/planning/design_outcomes.h"

namespace beplan {
namespace {

Characteristics endingWith(const Probability& pass, int subjects) {
    Characteristics outcomes = Characteristics::ofSingleStage(subjects, pass.value);
    outcomes.engine = pass.engine;
    outcomes.bound = pass.error;
    outcomes.runs = pass.runs;
    outcomes.seed = pass.seed;
    if (pass.engine == Engine::Simulation)
        outcomes.measured = {pass.error, pass.error};
    return outcomes;
}

MetricResult assessPart(const Performance& performance, const Part& part, FirstRatio ratio,
                        std::span<const RegulatorResult> earlier, const Control& control) {
    const Protocol& protocol = performance.protocol();
    const Truth assumed = protocol.assumed();
    const bool atLimit = ratio == FirstRatio::OnLimit && part.metric == 0;
    MetricResult metric{part.metric, QString::fromStdString(protocol.terms.metrics[part.metric].name),
                        atLimit ? onLimit(part.plan, assumed.front()) : protocol.truthOf(part, assumed), part.plan};
    for (const RegulatorResult& regulator : earlier)
        if (const MetricResult& same = regulator.metrics[part.metric]; plannedAlike(same.plan, part.plan)) {
            metric.alone = same.alone;
            metric.components = same.components;
            return metric;
        }
    const Evaluator& evaluator = performance.evaluatorOf(part);
    metric.alone = evaluator.at(metric.scenario, control);
    if (!part.plan.staging && ratio == FirstRatio::AsAssumed)
        for (const Component component : componentsOf(part.plan.rule))
            metric.components.emplace_back(component,
                                           evaluator.componentPower(component, metric.scenario, control.quiet()));
    return metric;
}

RegulatorResult assessUnder(const Performance& performance, FirstRatio ratio, std::span<const RegulatorResult> earlier,
                            const Control& control) {
    const Protocol& protocol = performance.protocol();
    RegulatorResult result{earlier.size(), QString::fromStdString(protocol.terms.regulators[earlier.size()].name)};
    for (const Part& part : protocol.parts)
        try {
            if (part.regulator == result.index)
                result.metrics.push_back(assessPart(performance, part, ratio, earlier,
                                                    protocol.parts.size() > 1 ? control.quiet() : control));
        } catch (const InputError& error) {
            throw error.inMetric(part.metric);
        }
    const auto same =
        std::ranges::find_if(earlier, [&](const auto& one) { return protocol.judgeAlike(one.index, result.index); });
    if (same != earlier.end()) {
        result.overall = same->overall;
        result.eachTest = same->eachTest;
        return result;
    }
    const Truth assumed = protocol.assumed();
    result.overall = result.metrics.front().alone;
    if (result.metrics.size() > 1 || (protocol.design().staging && protocol.regulatorsDiffer())) {
        const JointResult joint = ratio == FirstRatio::OnLimit
                                      ? performance.onLimitOf(protocol.part(0, result.index), assumed, control)
                                      : performance.under(result.index, assumed, Performance::Products::One, control);
        result.overall = joint.study;
        // Such a metric has no scheme of its own: it is judged whenever the others end the study.
        for (MetricResult& metric : result.metrics)
            if (!metric.role().steersStages() && protocol.design().staging)
                metric.alone = endingWith(joint.tests[metric.index], joint.study.n1);
    }
    result.eachTest = result.overall.power();
    if (protocol.design().rule.jointTests() > 1 && ratio == FirstRatio::AsAssumed)
        result.overall =
            performance.under(result.index, assumed, Performance::Products::AllThatMustPass, control).study;
    return result;
}

void addWholeStudy(DesignResult& design, const Performance& performance, const Control& control) {
    const Protocol& protocol = design.protocol;
    std::vector<Characteristics> each;
    for (const RegulatorResult& regulator : design.regulators)
        each.push_back(regulator.overall);
    design.whole = prospectsOf(each);
    if (!protocol.regulatorsDiffer())
        design.passAll = design.power();
    if (!protocol.regulatorsDiffer() || !protocol.hasOneTruth())
        return;
    Protocol together = protocol;
    together.terms.filing = Filing::Together;
    Prospects all =
        Performance(together, performance.evaluatorOf(protocol.parts.front()).settings()).prospects(control);
    // Where one regulator's rule implies the others', the engine's error must not put this above that one's power.
    if (all.power.value > design.power().value && (!design.twoStage() || protocol.terms.filing == Filing::Together))
        all.power = design.power();
    design.passAll = all.power;
    if (protocol.terms.filing == Filing::Together)
        design.whole = std::move(all);
}

} // namespace

DesignResult outcomesOf(const Study& study, const Performance& performance, FirstRatio ratio, const Control& control) {
    DesignResult design{.protocol = performance.protocol()};
    const auto count = static_cast<double>(study.regulators.size());
    for (std::size_t index = 0; index < study.regulators.size(); ++index) {
        RegulatorResult regulator =
            assessUnder(performance, ratio, design.regulators, control.step(index / count, (index + 1) / count));
        design.regulators.push_back(std::move(regulator));
    }
    if (ratio == FirstRatio::AsAssumed) {
        addWholeStudy(design, performance, control.quiet());
    } else {
        const Characteristics& highest = std::ranges::max_element(design.regulators, {}, [](const auto& one) {
                                             return one.overall.pass();
                                         })->overall;
        design.whole = {highest.power(), highest};
    }
    design.outlay = outlayOf(study, design.design(), design.sizes());
    return design;
}

void assessWorstCases(const Performance& performance, DesignResult& design, const Control& control) {
    const std::vector<Part>& parts = performance.protocol().parts;
    const auto count = static_cast<double>(parts.size());
    for (std::size_t index = 0; index < parts.size(); ++index)
        if (const Part& part = parts[index]; part.role().hasLevel())
            design.regulators[part.regulator].metrics[part.metric].worst =
                performance.worstOf(part, control.step(index / count, (index + 1) / count));
}

} // namespace beplan
