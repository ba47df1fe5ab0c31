#include "app/cli/command.h"
#include "app/cli/records.h"
#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/reports/advice.h"
#include "core/reports/protocol_justification.h"
#include "core/search/adjust_alpha.h"
#include "core/search/optimise_design.h"

namespace beplan {

template <>
inline const Names<Holding> kNames<Holding>{{Holding::InRegion, "region"}, {Holding::AtAnyCv, "any-cv"}};

} // namespace beplan

namespace beplan::cli {
namespace {

/// The most CVs at which a design's cost is taken.
constexpr std::size_t kMostCostCvs = 200;

Plan twoStagePlanOf(const Arguments& arguments) {
    Plan plan = planOf(arguments);
    if (!plan.staging)
        throw UsageError(Option::Method, "this command needs a two-stage design, such as potvin-b or xu-e-high.");
    return plan;
}

Output unreachable(const NotReachable& failure, const char* field) {
    Output output;
    output.results.emplace_back().add(field, false).add("reason", Text::of(failure.reason));
    output.warn(Text::of(failure.reason));
    return output;
}

Holding holdingOf(const Arguments& arguments, Holding usual = Holding::InRegion) {
    return arguments.choice<Holding>(Option::HoldLevel).value_or(usual);
}

void addErrorAtAnyCv(Output& output, const Plan& plan, const WorstCase& worst) {
    output.results.back().add("tie_max_any_cv", worst.error).add("worst_any_cv", worst.cv);
    if (isInflated(plan, worst.error))
        output.warn(QStringLiteral("The level holds only at the CVs given, but the true CV is unknown: at a CV of %1 "
                                   "the type I error reaches %2. Add --control any-cv to hold it there too.")
                        .arg(Text::percent(worst.cv, 1), Text::number(worst.error.value, 5)));
}

Output runAdjust(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    const Plan plan = planOf(arguments);
    const bool twoStage = plan.staging.has_value();
    if (!twoStage)
        arguments.refuse(Option::HoldAlpha1, "this applies to two-stage designs only.");
    Region region = regionOf(arguments, plan);
    const Scenario assumed = scenarioOf(arguments, region.cvs.front(), 0.95);
    for (double& cv : region.cvs)
        cv = scenarioOf(arguments, cv, 0.95).cv;
    const EngineSettings settings = engineOf(arguments);
    const bool hold = arguments.has(Option::HoldAlpha1) || arguments.has(Field::Alpha1);
    const auto found = adjustAlpha(plan, region, assumed, hold ? Adjusting::Alpha2Only : Adjusting::AllStages, settings,
                                   invocation.control, holdingOf(arguments));
    if (const auto* failure = std::get_if<NotReachable>(&found))
        return unreachable(*failure, "reachable");

    const auto& adjusted = std::get<Adjustment>(found);
    Output output;
    Record& record = output.results.emplace_back();
    warnOfRules(output, arguments);
    record.add("method", arguments.has(Option::Method) ? methodOf(arguments) : methodFieldOf(plan))
        .add("reachable", true);
    record.add("alpha", adjusted.alpha).add("alpha_error", adjusted.alphaError);
    if (twoStage)
        record.add("alpha1", adjusted.plan.staging->alpha1).add("alpha2", adjusted.alpha);
    record.add("tie_max", adjusted.after.error.value).addEngine(adjusted.after.error);
    record.add("worst_n1", adjusted.after.size.total)
        .add("worst_cv", adjusted.after.cv)
        .add("tie_max_before", adjusted.before.error);
    addErrorAtAnyCv(output, adjusted.plan, adjusted.anyCv);
    if (adjusted.after.error.engine == Engine::Simulation)
        output.warn(QStringLiteral("This design can only be simulated: alpha has a standard error of %1, and an excess "
                                   "of up to three standard errors elsewhere in the region would go unnoticed.")
                        .arg(adjusted.alphaError, 0, 'g', 2));
    return output;
}

std::vector<double> costCvs(const Arguments& arguments) {
    const std::optional<Interval> span = arguments.span(Option::Cv, Quantity::Fraction);
    std::vector<double> cvs = span ? costGrid(*span) : arguments.list(Option::Cv, Quantity::Fraction);
    if (cvs.size() > kMostCostCvs)
        throw UsageError(Option::Cv, "give at most " + std::to_string(kMostCostCvs) + " CVs.");
    return cvs;
}

/// Over --cv A:B the type I error is maximised between the grid's points too.
Output costOutput(const Invocation& invocation, const Plan& plan, const DesignCost& cost,
                  const EngineSettings& settings) {
    const std::vector<double> cvs = costCvs(invocation.arguments);
    WorstCase worst{cost.typeOneErrors[cost.worstError()], {}, cvs[cost.worstError()]};
    const WorstCase between = findWorstCase(Evaluator(plan, {cvs.front()}, settings), {{}, cvs, true}, {cvs.front()},
                                            invocation.control.quiet());
    if (invocation.arguments.span(Option::Cv, Quantity::Fraction))
        worst = between;
    Output output;
    Record& record = output.results.emplace_back();
    warnOfRules(output, invocation.arguments);
    addPlan(record, plan, invocation.arguments.text(Option::Method));
    record.add("alpha1", plan.staging->alpha1).add("alpha2", plan.alpha);
    record.add("futility_ci", plan.staging->futilityCi ? Record::Value(*plan.staging->futilityCi) : Record::Value());
    if (plan.staging->replicateAbove)
        record.add("replicate_above", *plan.staging->replicateAbove);
    record.add("cost", cost.cost).add("n_difference", cost.nDifference).add("n_mean", cost.expectedN);
    record.add("tie_max", worst.error.value).add("worst_cv", worst.cv).addEngine(worst.error);
    record.add("power_min", cost.powers[cost.leastPower()]).add("least_power_cv", cvs[cost.leastPower()]);
    record.add("feasible", feasibilityMargin(cost, plan) >= 0 && !worst.error.exceeds(plan.nominalAlpha));
    record.add("administrations", cost.administrations);
    if (plan.isNew())
        output.warn(planWarnings(plan).front());
    if (between.error.exceeds(std::max(worst.error.value, plan.nominalAlpha)))
        output.warn(QStringLiteral("Between the listed CVs the type I error reaches %1, at a CV of %2. Give --cv as "
                                   "FROM:TO to cover every CV.")
                        .arg(Text::number(between.error.value, 5), Text::percent(between.cv, 1)));
    return output;
}

Output runCost(const Invocation& invocation) {
    Plan plan = twoStagePlanOf(invocation.arguments);
    const std::vector<Subjects> sizes = sizesOf(invocation.arguments, true);
    if (sizes.size() != 1)
        throw UsageError(Option::N1, "the cost is that of one design; give one size, or let 'optimize' choose.");
    plan.subjects = sizes.front();
    const EngineSettings settings = engineOf(invocation.arguments);
    const CostBasis basis(plan, costCvs(invocation.arguments));
    plan = Evaluator(plan, {}, settings, invocation.control.quiet()).plan();
    return costOutput(invocation, plan, designCost(plan, basis, settings, invocation.control), settings);
}

Output runOptimize(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    DesignProblem problem{twoStagePlanOf(arguments), costCvs(arguments)};
    problem.continuous = arguments.span(Option::Cv, Quantity::Fraction).has_value();
    if (arguments.has(Option::N1))
        problem.firstStages = arguments.wholeList(Option::N1);
    problem.objective = arguments.choice<Objective>(Option::Objective).value_or(usualObjective(*problem.plan.staging));
    problem.holding = holdingOf(arguments, problem.plan.staging->replicateAbove ? Holding::AtAnyCv : Holding::InRegion);
    const auto found = optimiseDesign(problem, invocation.control);
    if (const auto* failure = std::get_if<NotReachable>(&found))
        return unreachable(*failure, "feasible");
    const auto& design = std::get<OptimalDesign>(found);
    Output output = costOutput(invocation, design.plan, design.cost, {.tolerance = kVerificationTolerance});
    addErrorAtAnyCv(output, design.plan, design.anyCv);
    if (design.plan.rule.switches())
        output.warn(varianceRatioSentence(Evaluator(design.plan, {}), invocation.control));
    return output;
}

} // namespace

std::vector<Command> searchCommands() {
    using enum Option;
    return {
        {"adjust", "The largest alpha that keeps the type I error at the nominal level over a region",
         sizeOptions() + Options{Cv, CvTest, VarianceRatio, HoldAlpha1, HoldLevel} + planOptions() + engineOptions(),
         runAdjust},
        {"cost", "Xu's criteria for one two-stage design over a range of CVs",
         sizeOptions() + Options{Cv} + planOptions() + engineOptions(), runCost},
        {"optimize", "The two-stage design that minimises that cost",
         Options{N1, Cv, Objective, HoldLevel, Threads} + planOptions(), runOptimize}};
}

} // namespace beplan::cli
