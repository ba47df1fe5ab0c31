#include "core/search/evaluator.h"

#include "core/design/checks.h"
#include "core/design/open_limits.h"
#include "core/exact/fixed/unequal_variances.h"
#include "core/exact/fixed/welch.h"
#include "core/exact/two_stage.h"
#include "core/numerics/chi_law.h"
#include "core/numerics/distributions.h"
#include "core/search/calibrated_alpha.h"
#include "core/search/scaled_alpha.h"
#include "core/search/staged_alpha.h"
#include "core/simulation/two_stage.h"

#include <numeric>

namespace beplan {
namespace {

/// A test of the estimate only asks for no second stage.
Characteristics endingAfterStageOne(const TwoStageScheme& scheme, const Scenario& scenario) {
    const Plan& plan = scheme.plan();
    const SamplingLaw::Row row =
        LinearModel(plan.layout, evaluableInFirstStage(plan), Estimation::Anova, plan.comparison)
            .law(scenario)
            .estimate;
    const double sd = std::sqrt(std::inner_product(row.begin(), row.end(), row.begin(), 0.0));
    const Interval limits = scheme.tests().limits;
    const double mean = std::log(scenario.ratio);
    Characteristics result = Characteristics::ofSingleStage(scheme.n1(), normalCdf((limits.upper - mean) / sd) -
                                                                             normalCdf((limits.lower - mean) / sd));
    result.bound = result.stageOneBound = kChiExpectationError;
    return result;
}

/// A rule on the estimate alone has no test, whichever the plan names.
bool integratesWelch(const Plan& plan) {
    return plan.welch() && plan.rule.criterion == Criterion::Average;
}

} // namespace

Evaluator::Evaluator(Plan plan, const Scenario& assumed, const EngineSettings& settings, const Control& control)
    : plan_(std::move(plan)), settings_(settings) {
    check(plan_, assumed);
    check(settings);
    if (plan_.staging) {
        plan_ = withSettledLevels(plan_, assumed, control);
        scheme_.emplace(plan_);
        alpha_ = plan_.alpha;
        return;
    }
    LinearModel model = modelOf(plan_);
    if (plan_.policy == AlphaPolicy::Calibrated)
        table_ = calibratedAlphas(plan_, assumed, control);
    alpha_ = table_ ? table_->at(assumed.cv) : settledAlpha(plan_, assumed, settings, control);
    Acceptance acceptance(plan_.rule, alpha_, model.df());
    if (table_)
        acceptance = acceptance.withAlphaTable(*table_);
    if (plan_.policy == AlphaPolicy::AtObservedCv)
        acceptance = acceptance.withAlphaByCv(alphaByObservedCv(plan_, control));
    single_.emplace(SingleStage{std::move(model), std::move(acceptance)});
}

Evaluator Evaluator::withAlphaTable(const AlphaTable& table, double assumedCv) const {
    Evaluator other = *this;
    other.plan_.policy = AlphaPolicy::Calibrated;
    other.table_ = table;
    other.alpha_ = table.at(assumedCv);
    other.single_.value().acceptance = single_.value().acceptance.withAlphaTable(table);
    return other;
}

Evaluator Evaluator::with(const EngineSettings& settings) const {
    check(settings);
    Evaluator other = *this;
    other.settings_ = settings;
    return other;
}

bool Evaluator::canBeExact(const Scenario& scenario) const {
    if (scheme_)
        return plan_.rule.criterion == Criterion::EstimateOnly || exact::applies(*scheme_, scenario);
    return integratesWelch(plan_) || exact::applies(plan_.rule, single_->model, scenario);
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
        simulation::SingleStageTest test = sampled(scenario);
        test.acceptance = acceptance;
        return simulation::singleStage({test}, {}, plan_.subjects.total, settings_, control).study;
    }
    const Probability pass =
        integratesWelch(plan_)
            ? exact::welchPassProbability(plan_.rule.limits, alpha_, single_->model.df(), scenario, settings_.tolerance)
            : exact::passProbability(acceptance, single_->model, scenario, settings_.tolerance);
    Characteristics result = Characteristics::ofSingleStage(plan_.subjects.total, pass.value);
    result.bound = result.stageOneBound =
        pass.error + (plan_.policy == AlphaPolicy::AtObservedCv ? kAlphaTableError : 0);
    return result;
}

Characteristics Evaluator::at(const Scenario& scenario, const Control& control) const {
    control.checkpoint();
    if (single_)
        return singleStageAt(single_->acceptance, scenario, control);
    if (engineFor(scenario) == Engine::Simulation)
        return simulation::twoStage(*scheme_, scenario, settings_, control);
    if (plan_.rule.criterion == Criterion::EstimateOnly)
        return endingAfterStageOne(*scheme_, scenario);
    return exact::characteristics(*scheme_, scenario, settings_.tolerance, exact::Depth::Full, control);
}

Characteristics Evaluator::sizesAt(const Scenario& scenario, const Control& control) const {
    if (scheme_ && engineFor(scenario) == Engine::Exact && plan_.rule.criterion != Criterion::EstimateOnly)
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
    const Sides sides = sidesOf(limits);
    const bool lower = sides == Sides::Both ? limit == NullLimit::Lower : sides == Sides::Lower;
    return scenario.withRatio(lower ? limits.lower : limits.upper);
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

simulation::SingleStageTest Evaluator::sampled(const Scenario& scenario) const {
    const auto& [model, acceptance] = single_.value();
    simulation::SingleStageTest test{acceptance, model.law(scenario), std::log(scenario.ratio)};
    if (plan_.welch())
        test.welch = {criticalValues(alpha_, DfCurve::Domain::Fractional),
                      {model.df().test + 1, model.df().reference + 1}};
    return test;
}

} // namespace beplan
