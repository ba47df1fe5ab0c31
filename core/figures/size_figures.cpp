#include "core/figures/size_figures.h"

#include "core/document/text.h"
#include "core/figures/curve_marks.h"
#include "core/planning/comparison_text.h"
#include "core/planning/curves.h"
#include "core/planning/description.h"
#include "core/planning/sweep.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

using OutcomeShares = std::array<double, 7>;

StackedPlot emptyOutcomePlot(const Staging& staging) {
    const bool splits = staging.second.mayReplicate();
    return {
        .layers = {
            {Text::tr("Passed at stage 1"), Outcome::PassedStage1},
            {splits ? Text::tr("Passed after a 2×2 stage 2") : Text::tr("Passed at stage 2"), Outcome::PassedStage2},
            {Text::tr("Passed after a replicate stage 2"), Outcome::PassedReplicate},
            {Text::tr("Failed after a replicate stage 2"), Outcome::FailedReplicate},
            {splits ? Text::tr("Failed after a 2×2 stage 2") : Text::tr("Failed at stage 2"), Outcome::FailedStage2},
            {Text::tr("Failed at stage 1"), Outcome::FailedStage1},
            {Text::tr("Stopped for futility or size"), Outcome::Stopped}}};
}

/// In the order of the layers.
OutcomeShares sharesOf(const SizeShare& second, const Characteristics& first = {}) {
    const double replicatedFail = second.replicated - second.replicatedPass;
    return {first.passStage1(), std::max(0.0, second.pass - second.replicatedPass), second.replicatedPass,
            replicatedFail,     std::max(0.0, second.fail - replicatedFail),        first.failStage1(),
            first.stopped()};
}

void appendPosition(StackedPlot& plot, double position, const OutcomeShares& shares) {
    plot.positions.push_back(position);
    for (std::size_t layer = 0; layer < shares.size(); ++layer)
        plot.layers[layer].values.push_back(shares[layer]);
}

void dropEmptyLayers(StackedPlot& plot) {
    std::erase_if(plot.layers, [](const Layer& layer) {
        return std::ranges::all_of(layer.values, [](double share) { return share < 1e-7; });
    });
}

/// Of the subjects or of the administrations, without a title.
Figure distributionIn(Ranking measure, const ChartInput& input) {
    const StudyResult& result = input.result;
    const DesignResult& design = input.design();
    const RegulatorResult& regulator = design.drivingRegulator();
    const bool ofSubjects = measure == Ranking::Subjects;
    const Characteristics all = ofSubjects ? design.sizes() : design.sizes().inAdministrationsOf(design.design());
    StackedPlot plot = emptyOutcomePlot(design.design().staging.value());
    plot.barWidth = 1.6 * (ofSubjects ? 1 : design.design().secondLayout().periods());
    appendPosition(plot, all.n1, sharesOf({}, all));
    for (const SizeShare& share : all.secondStage)
        appendPosition(plot, share.total, sharesOf(share));
    dropEmptyLayers(plot);

    Figure figure{.y = {Text::tr("Share of studies"), AxisUnit::Percent},
                  .guides = {{Qt::Vertical, 1.0 * all.n1, Text::tr("Stage 1: %1").arg(Text::count(all.n1))},
                             {Qt::Vertical, all.meanN(), Text::tr("Mean %1").arg(Text::number(all.meanN(), 1))},
                             {Qt::Vertical, 1.0 * all.quantileN(0.5),
                              Text::tr("Median %1").arg(Text::count(all.quantileN(0.5)))}}};
    if (const std::optional<int> cap = design.design().staging->cap; cap && ofSubjects && !all.secondStage.empty())
        if (const SizeShare& last = all.secondStage.back(); last.total >= *cap && last.pass + last.fail >= 0.002)
            figure.guides.push_back(
                {Qt::Vertical, 1.0 * last.total,
                 Text::tr("Cap of %1: %2 of studies").arg(Text::count(*cap), Text::percent(last.pass + last.fail, 1))});
    Interval shown{1.0 * all.n1, 1.0 * std::max(all.quantileN(0.998), all.n1 + 12)};
    for (const DesignResult& other : result.designs)
        if (!other.twoStage()) {
            const double n = other.outlay.in(measure);
            figure.guides.push_back({Qt::Vertical, n, other.name, other.candidate.style});
            shown = {std::min(shown.lower, n), std::max(shown.upper, n)};
        }
    shown = shown.shrunk(-std::max(3.0, 0.04 * shown.width()));
    figure.x = {ofSubjects ? Text::tr("Total subjects") : Text::tr("Administrations"), AxisUnit::Count,
                shown.intersected({0, kInfinity})};

    QStringList sentences;
    for (const MetricResult& metric : regulator.metrics)
        sentences +=
            (regulator.metrics.size() > 1 ? metric.name + u": "_s : QString()) + scenarioPhrase(metric.scenario);
    double beyond = 0;
    for (const SizeShare& share : all.secondStage)
        beyond += share.total > shown.upper ? share.pass + share.fail : 0;
    if (beyond >= 5e-5)
        sentences += Text::tr("%1 of studies lie beyond the right edge").arg(Text::percent(beyond, 2));
    figure.caption = (sentences << precisionPhrase(all.power())).join(u". "_s) + u'.';
    figure.plot = std::move(plot);
    return figure;
}

} // namespace

Figure distributionFigure(const ChartInput& input) {
    Figure figure = distributionIn(Ranking::Subjects, input);
    figure.title = Text::tr("Total sample size: %1").arg(input.design().name);
    return figure;
}

Figure administrationsFigure(const ChartInput& input) {
    Figure figure = distributionIn(Ranking::Administrations, input);
    figure.title = Text::tr("Administrations: %1").arg(input.design().name);
    return figure;
}

Figure outcomesFigure(const ChartInput& input) {
    const DesignResult& design = input.design();
    const MetricResult& metric = input.metric();
    const Varied varied = variedIn(design, input.focus);
    const EngineSettings settings = chartSettings(input.study());
    const Engine engine = engineOf(varied, MapQuantity::Power, settings, input.control);
    const std::vector<double> ratios = ratioGrid(metric.plan.rule.limitsAt(metric.scenario.cv), engine);
    const auto results = prospectsAlong(varied, CurveAxis::Ratio, ratios, settings, input.control);

    StackedPlot plot = emptyOutcomePlot(design.design().staging.value());
    for (std::size_t point = 0; point < ratios.size(); ++point)
        if (const Characteristics* all = results[point] ? &results[point]->sizes : nullptr)
            appendPosition(
                plot, ratios[point],
                sharesOf({0, all->passStage2(), all->failStage2(), all->replicated(), all->passReplicated()}, *all));
    dropEmptyLayers(plot);
    return {.title = Text::tr("Outcomes: %1").arg(design.name),
            .caption = cvPhrase(metric.scenario) + u". "_s + chartEnginePhrase(engine, settings) + u'.',
            .x = {variedLabel(Text::tr("True T/R ratio"), input.study(), input.focus), AxisUnit::Percent,
                  Interval{ratios.front(), ratios.back()}},
            .y = {Text::tr("Share of studies"), AxisUnit::Percent, Interval{0, 1}},
            .plot = std::move(plot),
            .guides = {{Qt::Vertical, metric.scenario.ratio, Text::tr("Assumed")}}};
}

Figure figureOf(const FirstStageChoice& choice, const QString& designName, SeriesStyle style) {
    Curve upper{Text::tr("95th percentile"), style, CurveKind::Secondary};
    std::vector<double> sizes;
    std::vector<Plotted> means;
    std::vector<Interval> faulty;
    bool afterFault = false;
    for (const FirstStageRow& row : choice.rows) {
        const double n1 = row.outcomes.n1;
        sizes.push_back(n1);
        means.push_back(Plotted::ofMean(row.outcomes.meanN(), row.outcomes));
        upper.points.emplace_back(n1, row.outcomes.quantileN(0.95));
        const bool hasFault = row.fault != FirstStageFault::None;
        if (hasFault && afterFault)
            faulty.back().upper = n1 + 1;
        else if (hasFault)
            faulty.push_back({n1 - 1, n1 + 1});
        afterFault = hasFault;
    }
    LinePlot plot{.shortfallName = Text::tr("Not recommended")};
    addCurve(plot, {Text::tr("Mean N"), style}, sizes, means).shortfalls = faulty;
    plot.curves.push_back(upper);
    const Curve& mean = plot.curves.front();
    Figure figure{
        .id = "first-stage",
        .title = Text::tr("Total sample size against the size of stage 1"),
        .caption = QStringLiteral("%1; %2. %3.")
                       .arg(designName, assumptionsPhrase(choice), enginePhrase(choice.rows.front().outcomes.power())),
        .x = {Text::tr("Subjects in stage 1"), AxisUnit::Count},
        .y = {Text::tr("Total subjects"), AxisUnit::Count},
        .plot = plot,
        .guides = {{Qt::Horizontal, static_cast<double>(choice.fixedSize),
                    Text::tr("Fixed design, n %1").arg(Text::count(choice.fixedSize))}}};
    if (choice.cheapest)
        figure.markers.push_back({mean.points[*choice.cheapest], MarkerKind::Extreme, Text::tr("least mean N")});
    if (choice.reaching)
        figure.markers.push_back({mean.points[*choice.reaching], MarkerKind::Scenario,
                                  Text::tr("stage-1 power %1").arg(Text::percent(choice.wantedStageOnePower))});
    return figure;
}

Figure firstStageFigure(const ChartInput& input) {
    const MetricResult& metric = input.metric();
    const Study& study = input.study();
    const FirstStageChoice choice =
        chooseFirstStage(study, input.design().design(), {}, study.targetPower, input.control);
    const QString name = unsizedNames(study)[static_cast<qsizetype>(input.focus.design)];
    Figure figure = figureOf(choice, name, input.design().candidate.style);
    if (input.family != Family::None)
        figure.caption =
            QStringLiteral("%1. %2. %3.")
                .arg(name,
                     input.family == Family::Cv ? Text::tr("True ratio %1").arg(Text::percent(metric.scenario.ratio))
                                                : cvPhrase(metric.scenario),
                     chartEnginePhrase(metric.alone.engine, chartSettings(study)));
    return figure;
}

} // namespace beplan
