#include "core/planning/grid_tables.h"

#include "core/design/checks.h"
#include "core/document/spoken_loop.h"
#include "core/document/text.h"
#include "core/planning/comparison_text.h"
#include "core/planning/curves.h"
#include "core/planning/description.h"
#include "core/planning/performance.h"
#include "core/planning/sweep.h"

#include <numeric>

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

constexpr std::size_t kMostTableValues = 16;

std::vector<double> listedOr(std::vector<double> listed, std::vector<double> usual, Field field,
                             void (*checkValue)(Field, double)) {
    if (listed.empty())
        listed = std::move(usual);
    for (const double value : listed)
        checkValue(field, value);
    std::vector<double> values;
    for (const double value : listed)
        values = including(values, value);
    if (values.size() > kMostTableValues)
        throw InputError(
            field,
            Message::tr("A list here has at most %1 values; shorten it.").with(static_cast<int>(kMostTableValues)));
    return values;
}

Cell percentValueCell(double fraction) {
    return {Text::number(100 * fraction), std::round(1e10 * fraction) / 1e8};
}

/// Every combination, the last list running fastest.
std::vector<std::array<double, 3>> combinationsOf(const std::vector<double>& firsts, const std::vector<double>& seconds,
                                                  const std::vector<double>& thirds) {
    std::vector<std::array<double, 3>> all;
    for (const double first : firsts)
        for (const double second : seconds)
            for (const double third : thirds)
                all.push_back({first, second, third});
    return all;
}

/// Its subjects, and what they cost.
std::array<Cell, 2> sizeCells(const Study& study, const Design& design, const Control& control) {
    const SizedDesign sized = findCheapestSize(study, design, control);
    if (sized.shortfall)
        return {Cell{.text = u"–"_s, .note = Text::of(*sized.shortfall)}, textCell(u"–"_s)};
    Cell size{Text::count(sized.n), sized.n, false, Text::tr("Power %1").arg(powerText(sized.power))};
    if (study.dropout > 0)
        size.text +=
            u" (%1)"_s.arg(Text::count(subjectsToEnrol(sized.n, study.dropout, design.layout.sequenceCount())));
    return {size, {Text::count(std::llround(sized.merit.cost)), sized.merit.cost}};
}

std::vector<Cell> characteristicCells(const Varied& varied, int subjects, const Scenario& truth,
                                      const EngineSettings& settings, const Control& control) {
    const Performance performance(varied.protocol.resized({subjects}), settings, control);
    const auto [power, all] = performance.prospects(varied.protocol.assumedBut(varied.metric, truth), control);
    std::vector<Cell> cells{powerCell(power)};
    const double alpha = performance.protocol().part(varied.metric, 0).plan.alpha;
    if (varied.protocol.design().staging)
        cells.insert(cells.end(),
                     {powerCell(all.withError(all.passStage1())), powerCell(all.withError(all.stopped())),
                      powerCell(all.withError(all.stage2())), numberCell(all.meanN(), 1), percentilesCell(all)});
    else
        cells.push_back({Text::alpha(alpha), alpha});
    cells.push_back(errorCell(performance.errorAt(truth.cv, NullLimit::Upper, control)));
    return cells;
}

} // namespace

std::vector<double> tableCvs(const Study& study, std::size_t metric) {
    const double cv = study.metrics.at(metric).scenario.cv;
    const double step = cv < 0.05 ? cv / 4 : cv < 0.15 ? 0.02 : cv < 0.6 ? 0.05 : 0.1;
    std::vector<double> usual{cv - 2 * step, cv - step, cv, cv + step, cv + 2 * step};
    std::erase_if(usual, [](double one) { return !kCvRange.contains(one); });
    return listedOr(study.tables.cvs, usual, Field::TableCvs, checkCv);
}

std::vector<double> tableRatios(const Study& study, std::size_t metric) {
    const double ratio = study.metrics.at(metric).scenario.ratio;
    std::vector<double> usual =
        study.drugClass == DrugClass::Narrow ? std::vector{0.95, 0.975, 1.0} : std::vector{0.90, 0.95, 1.0};
    for (double& one : usual)
        one = ratio > 1 ? 2 - one : one;
    return listedOr(study.tables.ratios, including(usual, ratio), Field::TableRatios, checkRatio);
}

std::vector<double> tableTargets(const Study& study) {
    return listedOr(study.tables.targetPowers, {study.targetPower}, Field::TableTargets, checkTargetPower);
}

std::vector<double> tableSizes(const StudyResult& result, std::size_t design) {
    int unit = 1;
    for (const DesignResult& one : result.designs)
        unit = std::lcm(unit, one.design().layout.sequenceCount());
    const double own = result.designs.at(design).design().subjects.total;
    const auto whole = [unit](double size) { return unit * std::ceil(std::max(12.0, size) / unit); };
    const std::vector<int>& listed = result.study.tables.sizes;
    return listedOr({listed.begin(), listed.end()}, {whole(own / 2), own, whole(1.5 * own)}, Field::TableSizes,
                    [](Field field, double size) {
                        if (!Interval{2, kMaxSubjects}.contains(size))
                            throw InputError(field, Message::tr("Give sizes between 2 and %1.").with(kMaxSubjects));
                    });
}

Table sizeTable(const Study& study, std::size_t design, const Control& control) {
    const Design& chosen = study.designs.at(design).design;
    const std::vector<double> targets = tableTargets(study);
    const std::vector<double> ratios = tableRatios(study, 0);
    QStringList sentences{
        (chosen.staging ? Text::tr("%1 under %2: the evaluable subjects in stage 1 that give the least mean cost, and "
                                   "that cost, for each CV and true ratio.")
                        : Text::tr("%1 under %2: the evaluable subjects, and their cost, for each CV and true ratio."))
            .arg(unsizedNames(study)[static_cast<qsizetype>(design)], listPhrase(regulatorNames(study)))};
    if (targets.size() == 1)
        sentences += Text::tr("The target power is %1.").arg(Text::percent(targets.front()));
    if (study.dropout > 0)
        sentences += Text::tr("In brackets, those to enrol for %1 dropouts.").arg(Text::percent(study.dropout));
    if (study.likeForLike)
        sentences += Text::tr("Like for like: where the limits are scaled, the true ratio is scaled with them") + u'.';
    sentences += otherMetricsSentence(study);

    Table table{sentences.join(u' ').trimmed(), {Text::tr("CV (%)")}};
    if (targets.size() > 1)
        table.header.prepend(Text::tr("Target power (%)"));
    const auto labels = static_cast<std::size_t>(table.header.size());
    for (const double ratio : ratios)
        table.header += {(chosen.staging ? u"%1: n1"_s : u"%1: n"_s).arg(Text::percent(ratio)),
                         u"%1: %2"_s.arg(Text::percent(ratio), measureName(study))};

    const auto cells = combinationsOf(targets, tableCvs(study, 0), ratios);
    const Scenario& assumed = study.metrics.front().scenario;
    table.rows.assign(cells.size() / ratios.size(), std::vector<Cell>(static_cast<std::size_t>(table.header.size())));
    parallelForSpoken(cells.size(), control, [&](std::size_t index) {
        const auto [target, cv, ratio] = cells[index];
        std::vector<Cell>& row = table.rows[index / ratios.size()];
        if (index % ratios.size() == 0) {
            row.front() = percentValueCell(target);
            row[labels - 1] = percentValueCell(cv);
        }
        Study truth = studyAt(study, cv, ratio);
        truth.targetPower = target;
        std::size_t column = labels + 2 * (index % ratios.size());
        for (Cell& cell : sizeCells(truth, chosen, control.quiet())) {
            cell.emphasised =
                std::abs(cv - assumed.cv) + std::abs(ratio - assumed.ratio) + std::abs(target - study.targetPower) <
                1e-9;
            row[column++] = std::move(cell);
        }
    });
    return table;
}

Table characteristicsTable(const StudyResult& result, Focus focus, const Control& control) {
    const Study& study = result.study;
    focus = within(result, focus);
    const MetricResult& metric = metricAt(result, focus);
    if (!metric.role().hasLevel() && study.metrics.size() > 1 && focus.lens == Lens::OnePart)
        throw InputError(Field::Metrics, Message::tr("%1 is judged by its point estimate alone; choose another metric.")
                                             .with(metric.name.toStdString()));
    const bool staged = metric.plan.staging.has_value();
    QString name = unsizedNames(study)[static_cast<qsizetype>(focus.design)];
    const Varied varied = variedIn(result.designs[focus.design], focus);

    const EngineSettings settings = chartSettings(study);
    Table table{Text::tr("Operating characteristics of %1. %2.")
                    .arg(name, chartEnginePhrase(engineOf(varied, MapQuantity::Power, settings, control), settings)),
                {staged ? u"n1"_s : u"n"_s, Text::tr("CV (%)"), Text::tr("True ratio (%)"), Text::tr("Power")}};
    if (const QString which = lensSentence(study, focus); !which.isEmpty())
        table.title += u' ' + which;
    if (study.likeForLike)
        table.title +=
            u' ' + Text::tr("Like for like: where the limits are scaled, the true ratio is scaled with them") + u'.';
    table.header += staged ? QStringList{Text::tr("Stage-1 power"), Text::tr("Stopped"), Text::tr("Second stage"),
                                         Text::tr("Mean N"), Text::tr("Percentiles 5 / 50 / 95")}
                           : QStringList{Text::tr("Alpha")};
    table.header += Text::tr("Type I error");

    const auto rows = combinationsOf(tableSizes(result, focus.design), tableCvs(study, focus.metric),
                                     tableRatios(study, focus.metric));
    table.rows.resize(rows.size());
    parallelForSpoken(rows.size(), control, [&](std::size_t index) {
        const auto [size, cv, ratio] = rows[index];
        const int n = static_cast<int>(size);

        const Scenario truth = study.metrics[focus.metric].scenario.withCv(cv).withRatio(ratio);
        std::vector<Cell>& cells = table.rows[index];
        cells = {countCell(n), percentValueCell(cv), percentValueCell(ratio)};
        std::ranges::move(characteristicCells(varied, n, truth, settings, control.quiet()), std::back_inserter(cells));
    });
    return table;
}

} // namespace beplan
