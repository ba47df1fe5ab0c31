#include "core/reports/optimised_design.h"

#include "core/figures/map_figures.h"
#include "core/planning/description.h"
#include "core/reports/advice.h"
#include "core/reports/search_results.h"

namespace beplan {

using namespace Qt::StringLiterals;

namespace {

std::vector<Cell> optimumRow(const QString& name, const StudyCost& found, Objective objective, Holding holding,
                             double target) {
    const Plan& plan = found.plan;
    const Staging& staging = plan.staging.value();
    const DesignCost& cost = found.cost;
    const double power = cost.powers[cost.leastPower()].value;
    const std::optional<double> bound = plan.mayReplicate() ? staging.second.threshold() : staging.futilityCi;
    const bool feasible =
        power >= target && !isInflated(plan, (holding == Holding::AtAnyCv ? found.anyCv : found.between).error);
    return {textCell(name),
            countCell(plan.subjects.total),
            {Text::alpha(staging.alpha1), staging.alpha1},
            {Text::alpha(plan.alpha), plan.alpha},
            textCell(bound ? Text::percent(*bound, 2) : u"–"_s),
            numberCell(objective == Objective::Administrations ? cost.administrations : cost.cost, 2),
            numberCell(cost.expectedN, 1),
            numberCell(found.between.error.value, 5),
            numberCell(found.anyCv.error.value, 5),
            {Text::percent(power, 2), 100 * power},
            textCell(feasible ? Text::tr("yes") : Text::tr("no"))};
}

} // namespace

QString raisedTargetSentence(const Optimum& optimum, const Design& asked) {
    const double raised = optimum.design.staging.value().targetPower;
    if (raised == asked.staging.value().targetPower)
        return {};
    return Text::tr("Stage 2 is sized for a power of %1 in each metric, so that the whole study has %2.")
        .arg(Text::percent(raised), Text::percent(asked.staging->targetPower));
}

OptimisedDesign optimiseFrom(const Study& study, const Candidate& start, const Design& asked,
                             const OptimumRequest& request, const Control& control) {
    const Optimum optimum = reachedOrThrow(optimiseStudy(study, asked, request, control.step(0, 0.85)));
    Table table{Text::tr("The optimum beside the starting design"),
                {Text::tr("Design"), u"n1"_s, Text::tr("Alpha 1"), Text::tr("Alpha 2"),
                 optimum.plan.mayReplicate() ? Text::tr("Replicate above CV") : Text::tr("Futility"),
                 optimum.objective == Objective::Administrations ? Text::tr("Administrations") : Text::tr("Cost"),
                 Text::tr("Mean N"), Text::tr("Worst type I error"), Text::tr("At any CV"), Text::tr("Least power"),
                 Text::tr("Feasible")}};
    const double target = asked.staging.value().targetPower;
    const StudyCost original = costOf(study, start.design, request, control.quiet());
    table.rows = {optimumRow(Text::tr("Optimum"), optimum, optimum.objective, request.holding, target),
                  optimumRow(methodName(study, start), original, optimum.objective, request.holding, target)};

    QStringList sentences;
    if (isInflated(optimum.plan, optimum.anyCv.error))
        sentences += errorElsewhere(optimum.anyCv);
    if (study.metrics.size() * study.regulators.size() > 1)
        sentences += lensSentence(study, {0, request.metric});
    sentences += raisedTargetSentence(optimum, asked);
    if (optimum.design.isNew())
        sentences += planWarnings(optimum.plan).front();
    sentences.removeAll(QString());
    const auto [lowest, highest] = std::ranges::minmax(request.cvs);
    Figure contour =
        costContourFigure(costSurface(study, optimum, request, control.step(0.85, 1)), optimum, {lowest, highest});
    return {{.design = optimum.design, .origin = start.origin}, table, std::move(contour), sentences.join(u' ')};
}

} // namespace beplan
