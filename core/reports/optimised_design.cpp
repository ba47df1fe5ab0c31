#include "core/reports/optimised_design.h"

#include "core/document/text.h"
#include "core/figures/map_figures.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"
#include "core/reports/protocol_justification.h"
#include "core/reports/search_results.h"
#include "core/search/scaled_alpha.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

std::vector<Cell> optimumRow(const QString& name, const Plan& plan, const DesignCost& cost, const WorstCase& anyCv,
                             const DesignProblem& problem, const Control& control) {
    const Staging& staging = plan.staging.value();
    const Scenario scenario{problem.cvs.front()};
    const Probability error =
        findWorstCase(Evaluator(plan, scenario), {{}, problem.cvs, true}, scenario, control).error;
    const Probability held = problem.holding == Holding::AtAnyCv ? anyCv.error : error;
    const double power = cost.powers[cost.leastPower()].value;
    const std::optional<double> bound = staging.replicateAbove ? staging.replicateAbove : staging.futilityCi;
    const bool feasible = power >= problem.plan.staging->targetPower && !isInflated(plan, held);
    return {textCell(name),
            countCell(plan.subjects.total),
            {Text::alpha(staging.alpha1), staging.alpha1},
            {Text::alpha(plan.alpha), plan.alpha},
            textCell(bound ? Text::percent(*bound, 2) : u"–"_s),
            numberCell(problem.objective == Objective::Administrations ? cost.administrations : cost.cost, 2),
            numberCell(cost.expectedN, 1),
            numberCell(error.value, 5),
            numberCell(std::max(error.value, anyCv.error.value), 5),
            {Text::percent(power, 2), 100 * power},
            textCell(feasible ? Text::tr("yes") : Text::tr("no"))};
}

} // namespace

DesignProblem problemOf(const Study& study, const Design& design) {
    std::vector<MetricPlan> tests;
    for (const Demand& demand : distinctDemands(study, design))
        std::ranges::copy_if(demand, std::back_inserter(tests), [](const MetricPlan& test) {
            return test.plan.rule.criterion != Criterion::EstimateOnly;
        });
    if (tests.empty())
        throw InputError(
            Field::Method,
            Message::tr(
                "No metric of this study is judged by its confidence interval, so there is nothing to optimise."));
    std::stable_partition(tests.begin(), tests.end(), [](const MetricPlan& test) { return test.plan.rule.switches(); });
    DesignProblem problem{.plan = tests.front().plan, .objective = usualObjective(design.staging.value())};
    for (const auto& [plan, scenario] : tests) {
        const AcceptanceRule& rule = plannedAlike(plan, problem.plan) ? problem.plan.rule : plan.rule;
        problem.alsoHeld.push_back({rule, {}});
        // Only a replicate stage sees more than the mean of the two variances.
        if (rule.switches() || mixesVariances(plan.layout, scenario))
            problem.alsoHeld.push_back({rule, variancesAt(Scenario().cv, scenario)});
    }
    return problem;
}

OptimisedDesign optimiseFrom(const Study& study, const Candidate& start, const DesignProblem& problem,
                             const Control& control) {
    const OptimalDesign optimum = reachedOrThrow(optimiseDesign(problem, control.step(0, 0.85)));
    const Control quiet = control.quiet();
    Table table{Text::tr("The optimum beside the starting design"),
                {Text::tr("Design"), u"n1"_s, Text::tr("Alpha 1"), Text::tr("Alpha 2"),
                 optimum.plan.staging->replicateAbove ? Text::tr("Replicate above CV") : Text::tr("Futility"),
                 problem.objective == Objective::Administrations ? Text::tr("Administrations") : Text::tr("Cost"),
                 Text::tr("Mean N"), Text::tr("Worst type I error"), Text::tr("At any CV"), Text::tr("Least power"),
                 Text::tr("Feasible")}};
    table.rows.push_back(optimumRow(Text::tr("Optimum"), optimum.plan, optimum.cost, optimum.anyCv, problem, quiet));
    const Plan original = Evaluator(start.plan.under(problem.plan.rule), {}, {}, quiet).plan();
    const DesignCost cost = designCost(original, CostBasis(problem.plan, problem.cvs), {}, quiet);
    const WorstCase anyCv = findWorstCase(original, atAnyCv({{original.subjects}, problem.cvs}), {}, {}, quiet);
    table.rows.push_back(optimumRow(methodName(original, start.origin), original, cost, anyCv, problem, quiet));

    const Design design = optimum.plan.under(start.plan.rule);
    QStringList sentences;
    if (isInflated(optimum.plan, optimum.anyCv.error))
        sentences += errorElsewhere(optimum.anyCv);
    if (study.metrics.size() * study.regulators.size() > 1) {
        const Probability power = prospectsOf(study, design, quiet).power;
        sentences += Text::tr("The level is held for every metric and regulator; cost and power are those of one "
                              "metric. With the study's own assumptions, all metrics together pass with a power of %1.")
                         .arg(powerText(power));
        if (power.value < study.targetPower)
            sentences +=
                Text::tr("That is short of the study's target; raise the target power here to make up for it.");
    }
    if (optimum.plan.rule.switches())
        sentences += varianceRatioSentence(Evaluator(optimum.plan, {}), quiet);
    if (design.isNew())
        sentences += planWarnings(optimum.plan).front();
    Figure contour = costContourFigure(problem, optimum.plan, control.step(0.85, 1));
    return {{.plan = design, .origin = start.origin}, table, std::move(contour), sentences.join(u' ')};
}

} // namespace beplan
