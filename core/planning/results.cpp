#include "core/planning/results.h"

#include "core/document/spoken_loop.h"
#include "core/planning/description.h"
#include "core/planning/design_outcomes.h"
#include "core/planning/sizing.h"
#include "core/planning/suggestions.h"
#include "core/search/joint.h"

#include <map>

namespace beplan {
namespace {

/// Side by side. A single design reports its own progress.
void forEachDesign(std::size_t count, const Control& control,
                   const std::function<void(std::size_t, const Control&)>& assess) {
    std::vector<std::optional<InputError>> errors(count);
    parallelForSpoken(count, control, [&](std::size_t index) {
        try {
            assess(index, count == 1 ? control : control.quiet());
        } catch (const InputError& error) {
            errors[index] = error.inDesign(index);
        }
    });
    for (const std::optional<InputError>& error : errors)
        if (error)
            throw InputError(*error);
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

const RegulatorResult& DesignResult::drivingRegulator() const {
    return *std::ranges::min_element(regulators, {}, [](const RegulatorResult& one) { return one.overall.pass(); });
}

const Part& DesignResult::drivingPart() const {
    return *std::ranges::max_element(protocol.parts, {},
                                     [this](const Part& part) { return burdenOf(resultOf(part).alone); });
}

bool DesignResult::isInflated() const {
    return std::ranges::any_of(protocol.parts, [this](const Part& part) { return resultOf(part).isInflated(); });
}

const MetricResult* DesignResult::riskiestMetric() const {
    const MetricResult* worst = nullptr;
    for (const RegulatorResult& regulator : regulators)
        worst = riskier(worst, regulator.riskiestMetric());
    return worst;
}

std::vector<std::pair<const RegulatorResult*, const MetricResult*>> DesignResult::distinctTests() const {
    std::vector<std::pair<const RegulatorResult*, const MetricResult*>> tests;
    for (const Part* part : protocol.distinctParts())
        tests.emplace_back(&regulators[part->regulator], &resultOf(*part));
    return tests;
}

Focus within(const StudyResult& result, Focus focus) {
    const Study& study = result.study;
    focus = {std::min(focus.design, study.designs.size() - 1), std::min(focus.metric, study.metrics.size() - 1),
             std::min(focus.regulator, study.regulators.size() - 1), focus.lens};
    if (focus.lens == Lens::OnePart)
        return focus;
    std::map<std::pair<std::size_t, std::size_t>, int> votes{{{0, 0}, 0}};
    for (const DesignResult& design : result.designs)
        if (const Part& part = design.drivingPart(); part.role().hasLevel())
            ++votes[{part.metric, part.regulator}];
    std::tie(focus.metric, focus.regulator) =
        std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
    return focus;
}

Varied variedIn(const DesignResult& design, Focus focus) {
    if (focus.lens == Lens::WholeStudy)
        return {design.protocol, focus.metric};
    return {design.protocol.only(design.protocol.part(focus.metric, focus.regulator)), 0};
}

const MetricResult& metricAt(const StudyResult& result, Focus focus) {
    return result.designs.at(focus.design).regulators.at(focus.regulator).metrics.at(focus.metric);
}

DesignResult assessDesign(const Study& study, const Candidate& candidate, const Control& control) {
    const Protocol protocol = protocolOf(study, settledDesign(study, candidate, control.quiet()));
    check(protocol);
    const Performance performance(protocol, study.engine, control);
    DesignResult design = outcomesOf(study, performance, FirstRatio::AsAssumed, control);
    if (const Uncertainties unknown = uncertaintiesOf(study); !unknown.empty()) {
        const Prospects averaged = performance.expected(unknown, control.quiet());
        const Probability ceiling = performance.ceiling(unknown);
        design.expected = {averaged, ceiling, study.aim};
        design.outlay = outlayOf(study, protocol.design(), design.aimed().sizes);
    }
    design.candidate = candidate;
    design.name = displayName(study, candidate, protocol.design().subjects.total);
    return design;
}

void assessRisks(const Study& study, DesignResult& design, const Control& control) {
    const Performance performance(design.protocol, study.engine, control);
    assessWorstCases(performance, design, control);
    const Truth assumed = design.protocol.assumed();
    for (const Part& part : design.protocol.parts) {
        if (!part.role().hasLevel())
            continue;
        MetricResult& metric = design.regulators[part.regulator].metrics[part.metric];
        if (const MetricResult& first = design.regulators.front().metrics[part.metric];
            part.regulator > 0 && design.protocol.judgeAlike(0, part.regulator)) {
            metric = {metric.index,      metric.name,     metric.scenario, metric.plan,       metric.alone,
                      metric.components, first.errorAtCv, first.worst,     first.errorInStudy};
            continue;
        }
        metric.errorAtCv = performance.evaluatorOf(part).typeOneError(metric.scenario, control.quiet());
        if (metric.errorAtCv->value > metric.worst->error.value)
            metric.worst = {*metric.errorAtCv, metric.worst->size, metric.scenario.cv,
                            part.plan.alphaRule.coverage.assumedRatio};
        if (assumed.size() > 1)
            metric.errorInStudy = performance.onLimitOf(part, assumed, control.quiet()).study.power();
    }
    if (std::ranges::any_of(design.protocol.parts,
                            [](const Part& part) { return part.plan.lowersAlpha() && part.plan.rule.usesReference(); }))
        design.price = adjustmentPrice(study, design.design(), control.quiet());
}

StudyResult assess(const Study& given, const Control& control) {
    check(given);
    const Study study = withChosenDesigns(given, control.quiet());
    StudyResult result{study, std::vector<DesignResult>(study.designs.size())};
    forEachDesign(study.designs.size(), control, [&](std::size_t index, const Control& own) {
        result.designs[index] = assessDesign(study, study.designs[index], own);
    });
    // Two designs that would bear one name are numbered.
    for (std::size_t index = 1; index < result.designs.size(); ++index)
        if (QString& name = result.designs[index].name;
            std::ranges::count(std::span(result.designs).first(index), name, &DesignResult::name) > 0)
            name += QStringLiteral(" (%1)").arg(index + 1);
    return result;
}

void assessRisks(StudyResult& result, const Control& control) {
    forEachDesign(result.designs.size(), control, [&](std::size_t index, const Control& own) {
        assessRisks(result.study, result.designs[index], own);
    });
    result.risksAssessed = true;
}

StudyResult assessFully(const Study& study, const Control& control) {
    StudyResult result = assess(study, control.step(0, 0.2));
    assessRisks(result, control.step(0.2, 1));
    return result;
}

} // namespace beplan
