#include "core/planning/first_stage_choice.h"

#include "core/design/checks.h"
#include "core/document/text.h"
#include "core/planning/curves.h"
#include "core/planning/description.h"
#include "core/planning/knowledge_text.h"
#include "core/planning/performance.h"
#include "core/planning/sizing.h"
#include "core/planning/sweep.h"

#include <numeric>

using namespace Qt::StringLiterals;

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

SampleSize fixedRival(const Study& study, Design design, const Control& control) {
    const bool scales = design.mayReplicate();
    design.layout = design.secondLayout();
    design.staging.reset();
    design = withAlpha(design, design.nominalAlpha);
    design.test = ParallelTest::Student;
    // The fixed rival has the layout of stage 1, which cannot be scaled.
    if (scales)
        design.rule = {.limits = design.rule.limits};
    return reachedOrThrow(findStudySize(study, design, {}, control), Field::Ratio);
}

/// What is not exact has the precision of a chart, unless that leaves in doubt whether it reaches the target.
Prospects rowProspects(const Study& study, const Design& design, const Control& control) {
    const Protocol protocol = protocolOf(study, design);
    if (const Performance quick(protocol, chartSettings(study), control);
        (quick.engine() != Engine::Exact || aimsAtSuccess(study)) && !study.engine.engine)
        if (Prospects found = quick.expected(aimedUncertainties(study), control.quiet());
            std::abs(found.power.value - study.targetPower) > found.power.margin())
            return found;
    return prospectsOf(study, design, control);
}

void assessRow(FirstStageRow& row, const Study& study, const Design& design, const Control& control) {
    if (row.worst)
        return;
    row.worst = worstErrorOf(study, withSubjects(design, {row.outcomes.n1}), control);
    if (row.fault == FirstStageFault::None && row.worst->inflated)
        row.fault = FirstStageFault::Inflated;
}

} // namespace

FirstStageChoice chooseFirstStage(const Study& study, const Design& design, std::vector<int> sizes,
                                  double wantedStageOnePower, const Control& control) {
    if (!Interval{0.01, 0.999}.contains(wantedStageOnePower))
        throw InputError(Field::PowerFloor, Message::tr("The power is %1; it must lie between %2 and %3.")
                                                .with(Percent{wantedStageOnePower}, Percent{0.01}, Percent{0.999}));
    const SampleSize fixed = fixedRival(study, design, control.quiet());
    if (sizes.empty())
        sizes = usualSizes(design.staging.value(), design.layout.sequenceCount(), fixed.n);
    std::ranges::sort(sizes);
    const int fewest = protocolOf(study, design).fewest();
    std::vector<FirstStageRow> rows(sizes.size());
    const Protocol first = protocolOf(study, withSubjects(design, {sizes.front()}));
    check(first);
    const bool assessesAll = engineOf({first}, MapQuantity::TypeOneError, {}, control) == Engine::Exact;
    parallelFor(sizes.size(), control, [&](std::size_t index) {
        Prospects found = rowProspects(study, withSubjects(design, {sizes[index]}), control);
        FirstStageRow& row = rows[index];
        row.outcomes = std::move(found.sizes);
        row.power = found.power;

        if (sizes[index] < fewest)
            row.fault = FirstStageFault::BelowMinimum;
        else if (row.power.value < study.targetPower)
            row.fault = FirstStageFault::BelowTarget;
        if (assessesAll)
            assessRow(row, study, design, control.quiet());
    });

    const auto firstSound = [&](const std::vector<std::size_t>& order) -> std::optional<std::size_t> {
        for (const std::size_t index : order) {
            if (rows[index].fault == FirstStageFault::None)
                assessRow(rows[index], study, design, control.quiet());
            if (rows[index].fault == FirstStageFault::None)
                return index;
        }
        return std::nullopt;
    };
    std::vector<std::size_t> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<std::size_t> powered = order;
    std::erase_if(powered, [&](std::size_t index) { return rows[index].outcomes.passStage1() < wantedStageOnePower; });
    std::ranges::stable_sort(order, {}, [&rows](std::size_t index) { return rows[index].outcomes.meanN(); });
    const std::optional<std::size_t> cheapest = firstSound(order);
    const std::optional<std::size_t> reaching = firstSound(powered);
    // A size that is marked has the figures that the study will show for it.
    for (const std::optional<std::size_t> marked : {cheapest, reaching})
        if (marked && rows[*marked].power.engine != Engine::Exact) {
            const Prospects found = prospectsOf(study, withSubjects(design, {sizes[*marked]}), control);
            rows[*marked].outcomes = found.sizes;
            rows[*marked].power = found.power;
        }
    return {study, std::move(rows), fixed.n, fixed.power, cheapest, reaching, wantedStageOnePower};
}

QString assumptionsPhrase(const FirstStageChoice& choice) {
    QStringList parts;
    for (const Metric& metric : choice.study.metrics)
        parts += metric.name() + u": "_s + scenarioPhrase(metric.scenario);
    return parts.join(u"; "_s);
}

QString conclusionOf(const FirstStageChoice& choice) {
    const QString target = Text::percent(choice.study.targetPower);
    if (choice.cheapest) {
        const Characteristics& best = choice.rows[*choice.cheapest].outcomes;
        return Text::tr("Of the sizes that reach a power of %1 and hold the type I error at any CV, n1 %2 needs the "
                        "fewest subjects: %3 on average, against %4 in a single stage.")
            .arg(target, Text::count(best.n1), Text::number(best.meanN(), 1), Text::count(choice.fixedSize));
    }
    const auto has = [&choice](FirstStageFault fault) {
        return std::ranges::count(choice.rows, fault, &FirstStageRow::fault) > 0;
    };
    if (has(FirstStageFault::Inflated))
        return Text::tr("No size can be recommended: those that reach a power of %1 inflate the type I error. Adjust "
                        "alpha first, or try larger sizes.")
            .arg(target);
    if (!has(FirstStageFault::BelowTarget))
        return Text::tr("No size can be recommended: all are below the regulator's minimum. Try larger sizes.");
    const FirstStageRow& strongest = *std::ranges::max_element(choice.rows, {}, [](const FirstStageRow& row) {
        return row.fault == FirstStageFault::BelowTarget ? row.power.value : -1;
    });
    return Text::tr("No size can be recommended: none reaches a power of %1; n1 %2 comes closest, with %3. Try larger "
                    "sizes, or relax the design's limits on size and its futility rules.")
        .arg(target, Text::count(strongest.outcomes.n1), powerText(strongest.power));
}

QString faultText(const FirstStageRow& row) {
    switch (row.fault) {
    case FirstStageFault::BelowMinimum:
        return Text::tr("below the regulator's minimum");
    case FirstStageFault::BelowTarget:
        return Text::tr("below the target power");
    case FirstStageFault::Inflated:
        return Text::tr("inflates the type I error");
    case FirstStageFault::None:
        break;
    }
    return {};
}

Table tableOf(const FirstStageChoice& choice) {
    Table table{Text::tr("Cost of the first stage, against a fixed design of %1 subjects (power %2)")
                    .arg(Text::count(choice.fixedSize), powerText(choice.fixedPower)),
                {QStringLiteral("n1"), Text::tr("Mean N"), Text::tr("Percentiles 5 / 50 / 95"),
                 Text::tr("Stage-1 power"), Text::tr("Second stage"), aimName(choice.study),
                 Text::tr("Worst type I error"), Text::tr("Cost"), Text::tr("Remark")}};
    for (std::size_t index = 0; index < choice.rows.size(); ++index) {
        const FirstStageRow& row = choice.rows[index];
        const Characteristics& outcomes = row.outcomes;
        const double extra = outcomes.meanN() / choice.fixedSize - 1;
        QStringList marks;
        if (index == choice.cheapest)
            marks += Text::tr("least mean N");
        if (index == choice.reaching)
            marks += Text::tr("stage-1 power %1").arg(Text::percent(choice.wantedStageOnePower));
        std::vector<Cell> cells{countCell(outcomes.n1),
                                numberCell(outcomes.meanN(), 1),
                                percentilesCell(outcomes),
                                powerCell(outcomes.withError(outcomes.passStage1())),
                                powerCell(outcomes.withError(outcomes.stage2())),
                                powerCell(row.power),
                                row.worst ? errorCell(row.worst->at.error) : textCell(QStringLiteral("–")),
                                {(extra >= 0.0005 ? "+" : "") + Text::percent(extra, 1), 100 * extra},
                                textCell(marks.isEmpty() ? faultText(row) : marks.join(", "))};
        for (Cell& cell : cells)
            cell.emphasised = !marks.isEmpty();
        table.rows.push_back(std::move(cells));
    }
    return table;
}

} // namespace beplan
