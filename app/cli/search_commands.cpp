#include "app/cli/command.h"
#include "app/cli/records.h"
#include "app/cli/study_arguments.h"
#include "core/document/text.h"
#include "core/planning/adjusting.h"
#include "core/planning/optimising.h"
#include "core/reports/advice.h"
#include "core/study/names.h"

namespace beplan {

template <>
inline const Names<Holding> kNames<Holding>{{Holding::InRegion, "region"}, {Holding::AtAnyCv, "any-cv"}};

} // namespace beplan

namespace beplan::cli {
namespace {

/// The most CVs at which a design's cost is taken.
constexpr std::size_t kMostCostCvs = 200;

/// The level is held in a region alone for the assumed variances only.
Holding holdingOf(const Arguments& arguments, Study& study) {
    const Holding holding = arguments.choice<Holding>(Option::HoldLevel).value_or(AlphaRequest().holding);
    if (holding == Holding::InRegion && arguments.has(Field::VarianceRatios) && study.varianceRatios)
        throw UsageError(Field::VarianceRatios,
                         "--control region holds the level for the assumed variances only; leave one of the two out.");
    study = heldAs(std::move(study), holding);
    return holding;
}

void addErrorAtAnyCv(Output& output, const Plan& plan, const WorstCase& worst) {
    output.results.back().add("tie_max_any_cv", worst.error).add("worst_any_cv", worst.cv);
    if (isInflated(plan, worst.error))
        output.warn(QStringLiteral("The true CV is unknown: at a CV of %1 the type I error reaches %2. 'adjust' and "
                                   "'optimize' hold it there too with --control any-cv.")
                        .arg(Text::percent(worst.cv, 1), Text::number(worst.error.value, 5)));
}

AlphaRequest alphaRequestOf(const Arguments& arguments, Study& study) {
    const bool twoStage = study.designs.front().design.staging.has_value();
    if (!twoStage)
        arguments.refuse(Option::HoldAlpha1, "this applies to two-stage designs only.");
    AlphaRequest request{.holding = holdingOf(arguments, study)};
    if (arguments.has(Option::HoldAlpha1) || arguments.has(Field::Alpha1))
        request.what = Adjusting::Alpha2Only;
    Region& region = request.region;
    Scenario& assumed = study.metrics.front().scenario;
    if (request.holding == Holding::AtAnyCv && !arguments.has(Option::Cv)) {
        arguments.refuse(Options{Option::CvTest, Option::VarianceRatio}, "this needs --cv.");
        region.cvs = {assumed.cv};
    } else {
        region = regionOf(arguments);
    }
    region.sizes = sizesOf(arguments, twoStage);
    if (region.sizes.size() * (region.continuous ? 50 : region.cvs.size()) > kMaxCombinations)
        throw UsageError(Option::Cv, "the region is too large; give fewer sizes or CVs.");
    assumed = scenarioOf(arguments, region.cvs.front(), assumed.ratio);
    for (double& cv : region.cvs)
        cv = scenarioOf(arguments, cv, assumed.ratio).cv;
    return request;
}

Output runAdjust(const Invocation& invocation) {
    Study study = studyOf(invocation.arguments);
    const AlphaRequest request = alphaRequestOf(invocation.arguments, study);
    const Design& design = study.designs.front().design;
    const auto found = adjustStudy(study, design, request, invocation.control);
    Output output;
    Record& record = output.results.emplace_back();
    if (const auto* failure = std::get_if<NotReachable>(&found)) {
        addFailure(output, record, "reachable", *failure);
        return output;
    }
    const auto& adjusted = std::get<StudyAdjustment>(found);
    output.warn(departureWarnings(protocolOf(study, design)));
    record.add("method", methodFieldOf(adjusted.plan, methodOf(invocation.arguments))).add("reachable", true);
    record.add("alpha", adjusted.alpha).add("alpha_error", adjusted.alphaError);
    if (design.staging)
        record.add("alpha1", adjusted.plan.staging->alpha1).add("alpha2", adjusted.alpha);
    record.add("tie_max", adjusted.after.error.value).addEngine(adjusted.after.error);
    record.add("worst_n1", adjusted.after.size.total)
        .add("worst_cv", adjusted.after.cv)
        .add("tie_max_before", adjusted.before.error);
    addErrorAtAnyCv(output, adjusted.plan, adjusted.anyCv);
    record.add("worst_variance_ratio", adjusted.after.varianceRatio);
    if (study.metrics.size() > 1)
        record.add("driving_metric", study.metrics[adjusted.metric].key());
    if (study.regulators.size() > 1)
        record.add("driving_regulator", study.regulators[adjusted.regulator].id);
    if (adjusted.after.error.engine == Engine::Simulation)
        output.warn(QStringLiteral("This design can only be simulated: alpha has a standard error of %1, and an excess "
                                   "of up to three standard errors elsewhere in the region would go unnoticed.")
                        .arg(adjusted.alphaError, 0, 'g', 2));
    return output;
}

CostRequest costRequestOf(const Arguments& arguments) {
    const Region region = regionOf(arguments);
    CostRequest request{.cvs = region.continuous ? costGrid({region.cvs.front(), region.cvs.back()}) : region.cvs,
                        .continuous = region.continuous};
    if (request.cvs.size() > kMostCostCvs)
        throw UsageError(Option::Cv, "give at most " + std::to_string(kMostCostCvs) + " CVs.");
    return request;
}

Output costOutput(const Arguments& arguments, const Protocol& protocol, const CostRequest& request,
                  const StudyCost& found) {
    const auto& [plan, cost, worst, between, anyCv, feasible] = found;
    Output output;
    output.warn(ruleWarnings(protocol));
    Record& record = output.results.emplace_back();
    addPlan(record, plan, methodOf(arguments));
    record.add("alpha1", plan.staging->alpha1).add("alpha2", plan.alpha);
    record.add("futility_ci", plan.staging->futilityCi ? Record::Value(*plan.staging->futilityCi) : Record::Value());
    if (plan.mayReplicate())
        record.add("replicate_above", plan.staging->second.threshold());
    record.add("cost", cost.cost).add("n_difference", cost.nDifference).add("n_mean", cost.expectedN);
    record.add("tie_max", worst.error.value).add("worst_cv", worst.cv).addEngine(worst.error);
    record.add("power_min", cost.powers[cost.leastPower()]).add("least_power_cv", request.cvs[cost.leastPower()]);
    record.add("feasible", feasible).add("administrations", cost.administrations);
    addErrorAtAnyCv(output, plan, anyCv);
    record.add("target_power", plan.staging->targetPower);
    if (between.error.exceeds(std::max(worst.error.value, plan.nominalAlpha)))
        output.warn(QStringLiteral("Between the listed CVs the type I error reaches %1, at a CV of %2. Give --cv as "
                                   "FROM:TO to cover every CV.")
                        .arg(Text::number(between.error.value, 5), Text::percent(between.cv, 1)));
    return output;
}

Output runCost(const Invocation& invocation) {
    const Study study = twoStageStudyOf(invocation.arguments);
    const std::vector<Subjects> sizes = sizesOf(invocation.arguments, true);
    if (sizes.size() != 1)
        throw UsageError(Option::N1, "the cost is that of one design; give one size, or let 'optimize' choose.");
    const Design design = withSubjects(study.designs.front().design, sizes.front());
    const CostRequest request = costRequestOf(invocation.arguments);
    return costOutput(invocation.arguments, protocolOf(study, design), request,
                      costOf(study, design, request, invocation.control));
}

Output runOptimize(const Invocation& invocation) {
    const Arguments& arguments = invocation.arguments;
    Study study = twoStageStudyOf(arguments);
    const OptimumRequest request{costRequestOf(arguments),
                                 arguments.has(Option::N1) ? arguments.wholeList(Option::N1) : std::vector<int>(),
                                 arguments.choice<Objective>(Option::Objective), holdingOf(arguments, study)};
    const auto found = optimiseStudy(study, study.designs.front().design, request, invocation.control);
    if (const auto* optimum = std::get_if<Optimum>(&found))
        return costOutput(arguments, protocolOf(study, optimum->design), request, *optimum);
    Output output;
    addFailure(output, output.results.emplace_back(), "feasible", std::get<NotReachable>(found));
    return output;
}

} // namespace

std::vector<Command> searchCommands() {
    using enum Option;
    return {
        {"adjust", "The largest alpha that keeps the type I error at the nominal level",
         sizeOptions() + Options{Cv, CvTest, VarianceRatio, HoldAlpha1, HoldLevel} + planOptions() + engineOptions(),
         runAdjust},
        {"cost", "Xu's criteria for one two-stage design over a range of CVs",
         sizeOptions() + Options{Cv} + planOptions() + engineOptions(), runCost},
        {"optimize", "The two-stage design that minimises that cost",
         Options{N1, Cv, Objective, HoldLevel, Threads} + planOptions(), runOptimize}};
}

} // namespace beplan::cli
