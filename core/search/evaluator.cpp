#include "core/search/evaluator.h"

#include "core/design/checks.h"
#include "core/design/open_limits.h"
#include "core/exact/fixed/unequal_variances.h"
#include "core/exact/fixed/welch.h"
#include "core/exact/two_stage.h"
#include "core/numerics/chi_law.h"
#include "core/numerics/distributions.h"
#include "core/search/settled_alpha.h"
#include "core/simulation/integrands.h"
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

Characteristics overPoints(int subjects, simulation::Integrand integrand, const EngineSettings& settings,
                           const Control& control) {
    // With fewer points the replicates' spread says too little.
    constexpr std::int64_t kFewest = 1024;
    constexpr std::int64_t kMost = 1 << 20;
    simulation::QuasiIntegral integral(subjects, std::move(integrand));
    for (;;) {
        integral.refine(control);
        const Probability power = integral.power({});
        const double variance = std::max(power.value * (1 - power.value), 0.01) / static_cast<double>(settings.runs);
        if (integral.points() >= kMost || (integral.points() >= kFewest && power.error <= std::sqrt(variance)))
            return integral.result(power).study;
    }
}

} // namespace

Evaluator::Evaluator(const Plan& plan, const EngineSettings& settings, const Control& control) : settings_(settings) {
    check(settings);
    auto prepared = std::make_shared<Prepared>();
    prepared->plan = settled(plan, control);
    const Plan& own = prepared->plan;
    if (own.staging) {
        // The engines' tables are shared between plans that differ only in how they came by their α.
        checkedFirstStage(own);
        Plan plain = own;
        plain.alphaRule = {};
        prepared->scheme.emplace(plain);
    } else {
        LinearModel model = modelOf(own);
        Acceptance acceptance(own.rule, own.alpha, model.df());
        if (own.alphaRule.table)
            acceptance = acceptance.withAlphaTable(*own.alphaRule.table);
        else if (own.alphaRule.followsObservedCv())
            acceptance = acceptance.withAlphaByCv(alphaByObservedCv(own, control));
        prepared->single.emplace(SingleStage{std::move(model), std::move(acceptance)});
    }
    prepared_ = std::move(prepared);
}

Evaluator Evaluator::with(const EngineSettings& settings) const {
    check(settings);
    Evaluator other = *this;
    other.settings_ = settings;
    return other;
}

bool Evaluator::canBeExact(const Scenario& scenario) const {
    if (prepared_->scheme)
        return plan().rule.role().hasLevel() ? exact::applies(scheme(), scenario) : !plan().selects();
    return integratesWelch(plan()) || exact::applies(plan().rule, prepared_->single->model, scenario);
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
        const int subjects = plan().subjects.total;
        return settings_.engine
                   ? simulation::singleStage({test}, {}, subjects, settings_, control).study
                   : overPoints(subjects, simulation::singleStageIntegrand({test}, {}, {}), settings_, control);
    }
    const Probability pass =
        integratesWelch(plan())
            ? exact::welchPassProbability(plan().rule.limits, plan().alpha, prepared_->single->model.df(), scenario,
                                          settings_.tolerance)
            : exact::passProbability(acceptance, prepared_->single->model, scenario, settings_.accuracy());
    Characteristics result = Characteristics::ofSingleStage(plan().subjects.total, pass.value);
    result.bound = result.stageOneBound =
        pass.error + (plan().alphaRule.followsObservedCv() && !plan().alphaRule.table ? kAlphaTableError : 0);
    return result;
}

Characteristics Evaluator::at(const Scenario& scenario, const Control& control) const {
    control.checkpoint();
    if (prepared_->single)
        return singleStageAt(prepared_->single->acceptance, scenario, control);
    if (engineFor(scenario) == Engine::Simulation)
        return settings_.engine
                   ? simulation::twoStage(scheme(), scenario, settings_, control)
                   : overPoints(scheme().n1(), simulation::twoStageIntegrand({{&scheme(), {scenario}}}, {}, {}),
                                settings_, control);
    if (!plan().rule.role().hasLevel())
        return endingAfterStageOne(scheme(), scenario);
    return exact::characteristics(scheme(), scenario, settings_.accuracy(), exact::Depth::Full, control);
}

Characteristics Evaluator::recalledAt(const Scenario& scenario, const Control& control) const {
    return prepared_->recent.get({scenario, settings_}, [&] { return at(scenario, control); });
}

Characteristics Evaluator::sizesAt(const Scenario& scenario, const Control& control) const {
    if (prepared_->scheme && engineFor(scenario) == Engine::Exact && plan().rule.role().hasLevel())
        return exact::characteristics(scheme(), scenario, settings_.accuracy(), exact::Depth::SizesOnly);
    return at(scenario, control);
}

Probability Evaluator::componentPower(Component component, const Scenario& scenario, const Control& control) const {
    return singleStageAt(prepared_->single.value().acceptance.only(component), scenario, control).power();
}

Probability Evaluator::typeOneError(const Scenario& scenario, const Control& control) const {
    const Probability upper = at(onLimit(plan(), scenario), control).power();
    const AcceptanceRule& rule = plan().rule;
    const bool symmetric = rule.limits.symmetric() && rule.scaling.widened.value_or(Limits{}).symmetric() &&
                           rule.scaling.estimate.value_or(Limits{}).symmetric();
    if (symmetric)
        return upper;
    const Probability lower = at(onLimit(plan(), scenario, NullLimit::Lower), control).power();
    return lower.value > upper.value ? lower : upper;
}

bool Evaluator::passes(double estimate, double variance) const {
    const auto& [model, acceptance] = prepared_->single.value();
    return acceptance.passes(estimate,
                             {.error = model.varianceFactor() * variance, .reference = variance, .test = variance});
}

simulation::SingleStageTest Evaluator::sampled(const Scenario& scenario) const {
    const auto& [model, acceptance] = prepared_->single.value();
    simulation::SingleStageTest test{acceptance, model.law(scenario), {scenario}};
    if (plan().welch())
        test.welch = {simulation::DfPolynomial([curve = criticalValues(plan().alpha, DfCurve::Domain::Fractional)](
                                                   double df) { return (*curve)(df); }),
                      {model.df().test + 1, model.df().reference + 1}};
    return test;
}

} // namespace beplan
