#include "core/results/first_stage_choice.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/results/description.h"
#include "core/search/sample_size.h"

namespace beplan {
namespace {

std::vector<int> usualSizes(const Staging& rule, int sequences, int fixedSize) {
    const int highest = std::min({std::max(24, fixedSize * 3 / 2), rule.cap.value_or(kMaxFirstStage) - 4,
                                  rule.stopAbove.value_or(kMaxFirstStage)});
    std::vector<int> sizes{std::min(sequences * ((11 + sequences) / sequences), highest)};
    const int step = sequences * (1 + highest / 240);
    while (sizes.back() + step <= highest)
        sizes.push_back(sizes.back() + step);
    return sizes;
}

} // namespace

FirstStageChoice chooseFirstStage(const Plan& plan, const Scenario& scenario, std::vector<int> sizes,
                                  double wantedStageOnePower, const EngineSettings& settings, const Control& control) {
    if (!Interval{0.01, 0.999}.contains(wantedStageOnePower))
        throw InputError(Field::PowerFloor, Message::tr("The power is %1; it must lie between %2 and %3.")
                                                .with(Percent{wantedStageOnePower}, Percent{0.01}, Percent{0.999}));
    const Plan single{.layout = plan.layout, .rule = {.limits = plan.rule.limits}, .alpha = plan.nominalAlpha};
    const auto fixed = findSampleSize(single, scenario, plan.staging->targetPower, settings, control.quiet());
    if (const auto* failure = std::get_if<NotReachable>(&fixed))
        throw InputError(Field::Ratio, failure->reason);
    FirstStageChoice choice{.fixedSize = std::get<SampleSize>(fixed).n,
                            .fixedPower = std::get<SampleSize>(fixed).power,
                            .wantedStageOnePower = wantedStageOnePower,
                            .targetPower = plan.staging->targetPower,
                            .scenario = scenario,
                            .settings = settings};
    if (sizes.empty())
        sizes = usualSizes(plan.staging.value(), plan.layout.sequenceCount(), choice.fixedSize);
    std::ranges::sort(sizes);
    choice.rows.resize(sizes.size());
    parallelFor(sizes.size(), control, [&](std::size_t row) {
        choice.rows[row] =
            Evaluator(withSubjects(plan, {sizes[row]}), scenario, settings).at(scenario, control.quiet());
    });
    choice.cheapest = std::ranges::min_element(choice.rows, {}, &Characteristics::meanN) - choice.rows.begin();
    for (std::size_t row = choice.rows.size(); row-- > 0;)
        if (choice.rows[row].passStage1() >= wantedStageOnePower)
            choice.reaching = row;
    return choice;
}

Table tableOf(const FirstStageChoice& choice) {
    Table table{Text::tr("Cost of the first stage, against a fixed design of %1 subjects (power %2)")
                    .arg(Text::count(choice.fixedSize), powerText(choice.fixedPower)),
                {QStringLiteral("n1"), Text::tr("Mean N"), Text::tr("Percentiles 5 / 50 / 95"),
                 Text::tr("Stage-1 power"), Text::tr("Second stage"), Text::tr("Power"), Text::tr("Cost"),
                 Text::tr("Remark")}};
    for (std::size_t index = 0; index < choice.rows.size(); ++index) {
        const Characteristics& row = choice.rows[index];
        const double extra = row.meanN() / choice.fixedSize - 1;
        QStringList remarks;
        if (index == choice.cheapest)
            remarks += Text::tr("least mean N");
        if (index == choice.reaching)
            remarks += Text::tr("stage-1 power %1").arg(Text::percent(choice.wantedStageOnePower));
        std::vector<Cell> cells{countCell(row.n1),
                                numberCell(row.meanN(), 1),
                                percentilesCell(row),
                                powerCell(row.withError(row.passStage1())),
                                powerCell(row.withError(row.stage2())),
                                powerCell(row.power()),
                                {(extra >= 0.0005 ? "+" : "") + Text::percent(extra, 1), 100 * extra},
                                textCell(remarks.join(", "))};
        for (Cell& cell : cells)
            cell.emphasised = !remarks.isEmpty();
        table.rows.push_back(std::move(cells));
    }
    return table;
}

} // namespace beplan
