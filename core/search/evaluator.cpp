#include "core/search/evaluator.h"

#include "core/design/checks.h"
#include "core/exact/single_stage.h"
#include "core/exact/two_stage.h"
#include "core/search/scaled_alpha.h"
#include "core/simulation/single_stage.h"
#include "core/simulation/two_stage.h"

namespace beplan {
namespace {

simulation::SingleStageMetric sampledMetric(const Plan& plan, const LinearModel& model, const Acceptance& acceptance,
                                            double alpha, const Scenario& scenario) {
    simulation::SingleStageMetric metric{acceptance, model.law(scenario), std::log(scenario.ratio)};
    if (plan.welch())
        metric.welch = {alpha, {model.df().test + 1, model.df().reference + 1}};
    return metric;
}

} // namespace

Evaluator::Evaluator(Plan plan, const Scenario& assumed, const EngineSettings& settings, const Control& control)
    : plan_(std::move(plan)), settings_(settings) {
    check(plan_, assumed);
    check(settings);
    if (plan_.staging) {
        scheme_.emplace(plan_);
        alpha_ = plan_.alpha;
        return;
    }
    LinearModel model = modelOf(plan_);
    alpha_ = settledAlpha(plan_, assumed, settings, control);
    Acceptance acceptance(plan_.rule, alpha_, model.df());
    if (plan_.policy == AlphaPolicy::AtObservedCv)
        acceptance = acceptance.withAlphaByCv(alphaByObservedCv(plan_, control));
    single_.emplace(SingleStage{std::move(model), std::move(acceptance)});
}

Evaluator Evaluator::with(const EngineSettings& settings) const {
    check(settings);
    Evaluator other = *this;
    other.settings_ = settings;
    return other;
}

bool Evaluator::canBeExact(const Scenario& scenario) const {
    if (scheme_)
        return exact::applies(*scheme_, scenario);
    const std::optional<SimpleLaw> law = single_->model.simpleLaw(scenario);
    return law && !plan_.welch() && exact::applies(single_->acceptance.rule(), *law);
}

Engine Evaluator::engineFor(const Scenario& scenario) const {
    if (settings_.engine == Engine::Simulation)
        return Engine::Simulation;
    if (canBeExact(scenario))
        return Engine::Exact;
    if (settings_.engine == Engine::Exact)
        throw InputError(Field::Engine,
                         Message::tr("This design has no exact solution in this scenario; let the engine "
                                     "be chosen, or choose simulation."));
    return Engine::Simulation;
}

Characteristics Evaluator::singleStageAt(const Acceptance& acceptance, const Scenario& scenario,
                                         const Control& control) const {
    if (engineFor(scenario) == Engine::Simulation) {
        const std::array metrics{sampledMetric(plan_, single_->model, acceptance, alpha_, scenario)};
        return simulation::singleStage(metrics, 0, plan_.subjects.total, settings_, control).study;
    }
    const Probability pass = exact::passProbability(acceptance, single_->model.simpleLaw(scenario).value(),
                                                    std::log(scenario.ratio), settings_.tolerance);
    Characteristics result = Characteristics::ofSingleStage(plan_.subjects.total, pass.value);
    result.bound = result.stageOneBound =
        pass.error + (plan_.policy == AlphaPolicy::AtObservedCv ? kAlphaTableError : 0);
    return result;
}

Characteristics Evaluator::at(const Scenario& scenario, const Control& control) const {
    control.checkpoint();
    if (single_)
        return singleStageAt(single_->acceptance, scenario, control);
    if (engineFor(scenario) == Engine::Exact)
        return exact::characteristics(*scheme_, scenario, settings_.tolerance, exact::Depth::Full, control);
    const std::array metrics{simulation::TwoStageMetric{scenario}};
    return simulation::twoStage(*scheme_, metrics, 0, settings_, control).study;
}

Characteristics Evaluator::sizesAt(const Scenario& scenario, const Control& control) const {
    if (scheme_ && engineFor(scenario) == Engine::Exact)
        return exact::characteristics(*scheme_, scenario, settings_.tolerance, exact::Depth::SizesOnly);
    return at(scenario, control);
}

Probability Evaluator::componentPower(Component component, const Scenario& scenario, const Control& control) const {
    return singleStageAt(single_.value().acceptance.only(component), scenario, control).power();
}

Scenario Evaluator::onLimit(const Scenario& scenario, NullLimit limit) const {
    if (limit == NullLimit::ConsumerRisk && single_)
        return scenario.withRatio(single_->acceptance.rule().consumerRiskLimitsAt(scenario.cv).upper);
    const Limits limits = plan_.rule.limitsAt(scenario.cv);
    return scenario.withRatio(limit == NullLimit::Lower ? limits.lower : limits.upper);
}

Probability Evaluator::typeOneError(const Scenario& scenario, const Control& control) const {
    const Probability upper = at(onLimit(scenario), control).power();
    const AcceptanceRule& rule = plan_.rule;
    const bool symmetric = rule.limits.symmetric() && rule.scaling.widened.value_or(Limits{}).symmetric() &&
                           rule.scaling.estimate.value_or(Limits{}).symmetric();
    if (symmetric)
        return upper;
    const Probability lower = at(onLimit(scenario, NullLimit::Lower), control).power();
    return lower.value > upper.value ? lower : upper;
}

simulation::Simulated Evaluator::jointly(const Evaluator& other, const std::array<Scenario, 2>& scenarios,
                                         const std::array<bool, 2>& estimateOnly, double correlation,
                                         const Control& control) const {
    checkCorrelation(correlation);
    if (scheme_) {
        const auto metric = [&](std::size_t index) {
            return simulation::TwoStageMetric{scenarios[index],
                                              estimateOnly[index] ? std::optional(Limits{}) : std::nullopt};
        };
        return simulation::twoStage(*scheme_, std::array{metric(0), metric(1)}, correlation, settings_, control);
    }
    const auto metric = [](const Evaluator& of, const Scenario& scenario) {
        const SingleStage& single = of.single_.value();
        return sampledMetric(of.plan_, single.model, single.acceptance, of.alpha_, scenario);
    };
    return simulation::singleStage(std::array{metric(*this, scenarios[0]), metric(other, scenarios[1])}, correlation,
                                   plan_.subjects.total, settings_, control);
}

} // namespace beplan
