#include "core/planning/optimising.h"

#include "core/design/checks.h"
#include "core/planning/adjusting.h"
#include "core/planning/performance.h"
#include "core/search/optimise_design.h"

namespace beplan {
namespace {

/// The varied metric's test, a scaled one before any other; or else another metric's.
const Part& leadingPart(const Protocol& protocol, std::size_t metric) {
    const std::vector<const Part*> tests = protocol.tests();
    if (tests.empty())
        throw InputError(
            Field::Method,
            Message::tr(
                "No metric of this study is judged by its confidence interval, so there is nothing to optimise."));
    return *std::ranges::max(tests, {}, [metric](const Part* part) {
        return std::pair(part->plan.rule.switches(), part->metric == metric);
    });
}

DesignProblem problemOf(const Study& study, const Design& design, const OptimumRequest& request) {
    const Protocol protocol = protocolOf(study, design);
    DesignProblem problem{
        atVarianceRatio(leadingPart(protocol, request.metric).plan, 1),     request.cvs,        request.firstStages,
        request.objective.value_or(usualObjective(design.staging.value())), request.continuous, request.holding};
    for (const Part* part : protocol.tests()) {
        const Plan plan = atVarianceRatio(part->plan, 1);
        const AcceptanceRule& rule = plannedAlike(plan, problem.plan) ? problem.plan.rule : plan.rule;
        problem.alsoHeld.push_back({rule});
        // Only a replicate stage sees more than the mean of the two variances, and it errs most at the highest ratio.
        const Coverage& coverage = part->plan.alphaRule.coverage;
        if (rule.switches() || seesVarianceRatio(plan))
            problem.alsoHeld.push_back({rule, rule.switches() ? coverage.ratioRange().upper : coverage.assumedRatio});
    }
    return problem;
}

} // namespace

StudyCost costOf(const Study& study, const Design& design, const CostRequest& request, const Control& control) {
    const Control quiet = control.quiet();
    const Performance performance(protocolOf(study, design), study.engine, control);
    const Protocol& protocol = performance.protocol();
    const Part& lead = leadingPart(protocol, request.metric);
    const auto truthAt = [&](const Scenario& scenario) { return protocol.assumedBut(lead.metric, scenario); };
    const CostModel model{
        [&](const Scenario& scenario) { return performance.prospects(truthAt(scenario), quiet).sizes; },
        [&](const Scenario& scenario) { return performance.sizes(truthAt(scenario), quiet); },
        [&](const Scenario& scenario) { return performance.errorAt(scenario.cv, NullLimit::Upper, quiet); }};
    const DesignCost cost = studyCost(lead.plan, CostBasis(lead.plan, request.cvs), model, control);
    StudyCost found{
        lead.plan, cost, {cost.typeOneErrors[cost.worstError()], design.subjects, request.cvs[cost.worstError()]}};
    for (const Part* part : protocol.tests()) {
        const WorstCase own = findWorstCase(performance.evaluatorOf(*part), {{}, request.cvs, true}, quiet);
        found.between = own.error.value > found.between.error.value ? own : found.between;
    }
    if (request.continuous)
        found.worst = found.between;
    found.anyCv = worseOf(found.between, worstErrorOf(protocol, {.tolerance = kPlateauRipple / 10}, quiet).at);
    found.feasible = feasibilityMargin(cost, lead.plan) >= 0 && !found.worst.error.exceeds(lead.plan.nominalAlpha);
    return found;
}

Sought<Optimum> optimiseStudy(const Study& study, const Design& start, const OptimumRequest& request,
                              const Control& control) {
    constexpr int kMostRaises = 3;
    Study held = heldAs(study, request.holding);
    const bool alone = protocolOf(held, start).distinctParts().size() == 1;
    held.engine = {.tolerance = alone ? kVerificationTolerance : EngineSettings().tolerance};
    DesignProblem problem = problemOf(held, start, request);
    const double target = start.staging.value().targetPower;
    for (int raises = 0;; ++raises) {
        const auto solved = optimiseDesign(problem, raises == 0 ? control : control.quiet());
        if (const auto* failure = std::get_if<NotReachable>(&solved))
            return *failure;
        Design design = std::get<OptimalDesign>(solved).plan.under(start.rule);
        design.alphaRule = {};
        Optimum optimum{costOf(held, design, request, control.quiet()), design, problem.objective};
        if (request.holding == Holding::AtAnyCv && isInflated(optimum.plan, optimum.anyCv.error))
            return NotReachable{
                Message::tr("In this layout the type I error depends on the ratio of the variances, and the optimum "
                            "for equal ones reaches %1. Choose a full replicate or a 2x2 crossover.")
                    .with(std::ceil(1e4 * optimum.anyCv.error.value) / 1e4)};
        const double power = optimum.cost.powers[optimum.cost.leastPower()].value;
        if (power >= target) {
            optimum.feasible = true;
            return optimum;
        }
        double& sizingPower = problem.plan.staging->targetPower;
        sizingPower = std::ceil(1e3 * (sizingPower + 1.2 * (target - power)) + 1) / 1e3;
        if (raises == kMostRaises || !kTargetPowerRange.contains(sizingPower))
            return NotReachable{
                Message::tr("With the other metrics the best design has a power of only %1. Optimise for the "
                            "most variable metric, or lower the target.")
                    .with(Percent{std::floor(1e3 * power) / 1e3})};
    }
}

CostSurface costSurface(const Study& study, const Optimum& optimum, const OptimumRequest& request,
                        const Control& control) {
    const DesignProblem problem = problemOf(heldAs(study, request.holding), optimum.design, request);
    const Plan& best = problem.plan;
    const int points = best.mayReplicate() ? 11 : 17;
    const CostBasis basis(best, problem.cvs);
    const double step = best.nominalAlpha / (best.mayReplicate() ? 100 : 125);
    const auto around = [step, points](double alpha) {
        std::vector<double> levels;
        levels.reserve(points);
        for (int point = 0; point < points; ++point)
            levels.push_back(alpha + step * (point - std::min((points - 1) / 2.0, std::floor(alpha / step - 0.1))));
        return levels;
    };
    const std::vector<double> cells(static_cast<std::size_t>(points) * points);
    CostSurface surface{around(best.staging->alpha1), around(best.alpha), cells, cells};
    parallelFor(cells.size(), control, [&](std::size_t cell) {
        Plan plan = best;
        plan.staging->alpha1 = surface.alphas1[cell % points];
        plan.alpha = surface.alphas2[cell / points];
        const DesignCost cost = designCost(plan, basis, roughly(), control.quiet(), partsForSearch(problem));
        surface.costs[cell] = cost.of(problem.objective);
        // Cells on a type 2 design's plateau would pull the interpolated border towards themselves.
        double margin = cost.powers[cost.leastPower()].value - plan.staging->targetPower;
        for (std::size_t cv = 0; cv < cost.typeOneErrors.size(); ++cv)
            if (cost.unpowered[cv] > 0.5 || exceedsNominal(plan, cost.typeOneErrors[cv]))
                margin = std::min(margin, plan.nominalAlpha - cost.typeOneErrors[cv].value);
        for (const HeldPoint& point : switchPoints(problem))
            margin = std::min(margin, plan.nominalAlpha - point.errorOf(plan, roughly()).value);
        surface.margins[cell] = margin;
    });
    return surface;
}

} // namespace beplan
