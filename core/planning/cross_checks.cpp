#include "core/planning/cross_checks.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/planning/performance.h"
#include "core/planning/robustness.h"
#include "core/planning/sweep.h"
#include "core/search/joint.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

std::vector<Cell> sensitivityColumn(const Study& study, const DesignResult& design, Focus focus, double floor,
                                    const Control& control) {
    const Sensitivity found = findSensitivity(variedIn(design, focus), floor, chartSettings(study), control);
    std::vector<Cell> cells{powerCell(focus.lens == Lens::WholeStudy
                                          ? design.power()
                                          : design.regulators[focus.regulator].metrics[focus.metric].alone.power())};

    if (!found.ratios || !found.fewestSubjects) {
        cells.resize(7, textCell(Text::tr("below the floor already")));
        return cells;
    }
    const auto percentage = [](std::optional<double> value) {
        return value ? Cell{Text::percent(*value, 1), 100 * *value} : textCell(Text::tr("no limit"));
    };
    const int spare = design.enrol() - *found.fewestSubjects;
    cells.insert(cells.end(), {percentage(found.lowestCv),
                               percentage(found.highestCv),
                               percentage(found.ratios->lower),
                               percentage(found.ratios->upper),
                               countCell(*found.fewestSubjects),
                               {Text::tr("%1 of %2 (%3)")
                                    .arg(Text::count(spare), Text::count(design.enrol()),
                                         Text::percent(1.0 * spare / design.enrol(), 0)),
                                spare}});
    return cells;
}

} // namespace

Table sensitivityTable(const StudyResult& result, Focus focus, double floor, const Control& control) {
    Table table{Text::tr("How far each assumption may move before power falls below %1").arg(Text::percent(floor)),
                {QString()}};
    focus = within(result, focus);
    table.title += u". "_s + Text::tr("The others stay as assumed, and the protocol's alpha is kept.");
    if (const QString which = lensSentence(result.study, focus); !which.isEmpty())
        table.title += u' ' + which;

    for (const QString& label :
         {Text::tr("Power as assumed"), Text::tr("Lowest CV"), Text::tr("Highest CV"), Text::tr("Lowest ratio"),
          Text::tr("Highest ratio"), Text::tr("Fewest evaluable subjects (n or n1)"),
          Text::tr("Most dropouts among those enrolled")})
        table.rows.push_back({textCell(label)});
    const std::size_t count = result.designs.size();
    for (std::size_t index = 0; index < count; ++index) {
        const DesignResult& design = result.designs[index];
        const MetricResult& own = design.regulators[focus.regulator].metrics[focus.metric];
        std::vector<Cell> cells(table.rows.size(), textCell(QStringLiteral("–")));
        if (own.role().steersStages() || !design.twoStage() || focus.lens == Lens::WholeStudy)
            cells = sensitivityColumn(result.study, design, focus, floor,
                                      control.step(1.0 * index / count, (index + 1.0) / count));
        table.header += design.name;
        for (std::size_t row = 0; row < cells.size(); ++row)
            table.rows[row].push_back(cells[row]);
    }
    return table;
}

SimulationCheck checkBySimulation(const StudyResult& result, const EngineSettings& settings, const Control& control) {
    Table table{Text::tr("Check by simulation"),
                {Text::tr("Design"), Text::tr("Quantity"), Text::tr("Exact"), Text::tr("Simulated"),
                 Text::tr("Standard error"), Text::tr("Difference in standard errors")}};
    double largest = 0;
    bool allExact = true;
    double steps = 0;
    for (const DesignResult& design : result.designs)
        steps += 2.0 * design.distinctTests().size();
    int step = 0;
    for (const DesignResult& design : result.designs)
        for (const auto& [regulator, test] : design.distinctTests()) {
            const MetricResult& metric = *test;
            if (!metric.role().hasLevel() && design.twoStage())
                continue;
            const QString which = focusPhrase(result.study, metric.index, regulator->index);
            QString name = which.isEmpty() ? design.name : design.name + u", "_s + which;
            const Evaluator first(metric.plan, {std::nullopt, settings.tolerance, settings.runs});
            const Evaluator second = first.with({Engine::Simulation, settings.tolerance, settings.runs, settings.seed});
            const bool exact = first.canBeExact(metric.scenario);
            allExact = allExact && exact;

            const auto add = [&](const QString& quantity, const Probability& reference, const Probability& simulated,
                                 int decimals) {
                const double error = exact ? simulated.error : std::hypot(simulated.error, reference.error);
                const double distance = error > 0 ? (simulated.value - reference.value) / error : 0;
                largest = std::max(largest, std::abs(distance));
                Cell referenceCell = numberCell(reference.value, decimals);
                referenceCell.text += exact ? "" : "*";
                table.rows.push_back({textCell(std::exchange(name, {})), textCell(quantity), referenceCell,
                                      numberCell(simulated.value, decimals), numberCell(simulated.error, decimals),
                                      numberCell(distance, 1)});
            };
            const auto both = [&](const Scenario& scenario) {
                ++step;
                return std::pair(first.at(scenario, control.quiet()),
                                 second.at(scenario, control.step((step - 1) / steps, step / steps)));
            };
            const auto [a, b] = both(metric.scenario);
            add(Text::tr("Power"), a.power(), b.power(), 5);
            if (design.twoStage()) {
                add(Text::tr("Power in stage 1"), a.withError(a.passStage1()), b.withError(b.passStage1()), 5);
                add(Text::tr("Chance of a second stage"), a.withError(a.stage2()), b.withError(b.stage2()), 5);
                add(Text::tr("Subjects, mean"), {a.meanN(), a.meanNError()}, {b.meanN(), b.meanNError()}, 3);
            }
            const auto [nullA, nullB] = both(onLimit(metric.plan, metric.scenario));
            add(Text::tr("Type I error at the assumed CV"), nullA.power(), nullB.power(), 5);
        }
    for (const DesignResult& design : result.designs)
        if (design.protocol.distinctParts().size() > 1) {
            const Probability found = design.power();
            const Probability simulated =
                Performance(design.protocol, {Engine::Simulation, settings.tolerance, settings.runs, settings.seed})
                    .prospects(control.quiet())
                    .power;

            const double error = std::hypot(simulated.error, found.engine == Engine::Exact ? 0 : found.error);
            const double distance = (simulated.value - found.value) / error;
            largest = std::max(largest, std::abs(distance));
            table.rows.push_back({textCell(design.name), textCell(Text::tr("Power of the whole study")),
                                  numberCell(found.value, 5), numberCell(simulated.value, 5),
                                  numberCell(simulated.error, 5), numberCell(distance, 1)});
        }
    QString conclusion =
        (largest < 4
             ? Text::tr("The results agree: the largest difference is %1 standard errors, with %2 studies and seed %3.")
             : Text::tr("The results differ by up to %1 standard errors, with %2 studies and seed %3. Repeat "
                        "with another seed; if the difference stays, do not rely on either result."))
            .arg(Text::number(largest, 1), Text::count(settings.runs), QString::number(settings.seed));
    if (!allExact)
        conclusion += u' ' + Text::tr("* No exact solution exists; this is integrated over fixed quasi-random points.");
    return {table, conclusion};
}

} // namespace beplan
