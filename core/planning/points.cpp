#include "core/planning/points.h"

#include "core/planning/description.h"
#include "core/planning/design_outcomes.h"
#include "core/planning/sizing.h"

namespace beplan {
namespace {

void addSizes(PointResult& point, const Study& study, const Control& control) {
    const Design& design = point.design();
    point.sizeForPower = design.subjects.total;
    if (design.subjects.total - design.layout.sequenceCount() < point.protocol.fewest())
        try {
            point.sizeForPower = reachedOrThrow(findStudySize(study, design, 0, control)).n;
        } catch (const InputError&) {
            point.sizeForPower.reset(); // so small a study may have no α that holds the level
        }
    if (!design.staging && !design.alphaRule.isNumber())
        point.price = adjustmentPrice(study, design, control);
}

void addChecks(PointResult& point, const Evaluator& evaluator, Question question, const Control& control) {
    const Scenario& truth = point.regulators.front().metrics.front().scenario;
    if (point.sizes().engine == Engine::Simulation && evaluator.canBeExact(truth))
        point.exact = evaluator.with({.tolerance = evaluator.settings().tolerance}).at(truth, control);
    if (const AcceptanceRule& rule = evaluator.plan().rule;
        question == Question::TypeOneError && rule.criterion == Criterion::ScaledBound) {
        const Scenario desired = onLimit(rule, truth, NullLimit::ConsumerRisk);
        point.consumerRisk = {desired.ratio, evaluator.at(desired, control).power()};
    }
}

} // namespace

Sought<PointResult> PointEvaluator::operator()(const Study& study, Question question, Detail detail,
                                               const Control& control) {
    Candidate candidate = study.designs.at(0);
    if (question == Question::Size) {
        const auto found = findStudySize(study, candidate.design, {}, control);
        if (const auto* failure = std::get_if<NotReachable>(&found))
            return *failure;
        candidate.design.subjects = {std::get<SampleSize>(found).n};
    }
    Protocol protocol = protocolOf(study, candidate.design);
    if (performance_ && protocol.parts == parts_) {
        performance_->assume(std::move(protocol.terms));
    } else {
        check(protocol);
        performance_ = std::make_shared<Performance>(protocol, study.engine, control);
        parts_ = std::move(protocol.parts);
    }
    const Control rest = question == Question::Size ? control.quiet() : control;
    PointResult point{outcomesOf(
        study, *performance_, question == Question::TypeOneError ? FirstRatio::OnLimit : FirstRatio::AsAssumed, rest)};
    if (question == Question::Size)
        addSizes(point, study, rest);
    if (parts_.size() == 1 && candidate.design.rule.jointTests() == 1)
        addChecks(point, performance_->evaluatorOf(parts_.front()), question, rest);
    if (detail == Detail::All) {
        point.name = displayName(study, candidate);
        const auto isExact = [&point](const Part& part) { return point.resultOf(part).alone.engine == Engine::Exact; };
        if (std::ranges::all_of(point.protocol.parts, isExact))
            assessWorstCases(*performance_, point, control.quiet());
    }
    point.candidate = std::move(candidate);
    return point;
}

std::optional<double> approximatePower(const MetricResult& metric, PowerMethod method) {
    const Plan& plan = metric.plan;
    if (plan.staging || plan.rule.criterion != Criterion::Average || plan.welch())
        return std::nullopt;
    const std::optional<SimpleLaw> law = modelOf(plan).simpleLaw(metric.scenario);
    if (!law)
        return std::nullopt;
    return tostPower(method, Tost::at(plan.alpha, plan.rule.limits.logarithmic(), law->df.error),
                     std::log(metric.scenario.ratio), law->sd);
}

} // namespace beplan
