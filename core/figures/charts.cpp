#include "core/figures/charts.h"

#include "core/document/text.h"
#include "core/figures/curve_figures.h"
#include "core/figures/map_figures.h"
#include "core/figures/scheme_figure.h"
#include "core/figures/size_figures.h"
#include "core/results/description.h"
#include "core/results/first_stage_choice.h"
#include "core/results/sweep.h"
#include "core/study/names.h"

namespace beplan {
namespace {

bool needsTwoStages(Chart chart) {
    using enum Chart;
    return chart == OutcomesByRatio || chart == SizeDistribution || chart == FirstStageCost || chart == SizeMap ||
           chart == SecondStageMap;
}

Figure drawFigure(const StudyResult& result, ChartRequest request, const Control& control, const FigureSink& partial) {
    const DesignResult& design = result.designs.at(request.design);
    const MetricResult& metric = design.metrics.at(request.metric);
    const auto map = [&](MapQuantity quantity) {
        return mapFigure({metric.evaluator.plan(), design.name, metric.scenario, quantity, chartSettings(result.study),
                          result.study.targetPower},
                         control, partial);
    };
    switch (request.chart) {
    case Chart::PowerByCv:
        return curveFigure(result, request.metric, CurveQuantity::Power, CurveAxis::Cv, control);
    case Chart::PowerByRatio:
        return curveFigure(result, request.metric, CurveQuantity::Power, CurveAxis::Ratio, control);
    case Chart::PowerBySize:
        return curveFigure(result, request.metric, CurveQuantity::Power, CurveAxis::Size, control);
    case Chart::SizeByCv:
        return curveFigure(result, request.metric, CurveQuantity::MeanN, CurveAxis::Cv, control);
    case Chart::SizeByRatio:
        return curveFigure(result, request.metric, CurveQuantity::MeanN, CurveAxis::Ratio, control);
    case Chart::ErrorByCv:
        return curveFigure(result, request.metric, CurveQuantity::TypeOneError, CurveAxis::Cv, control);
    case Chart::OutcomesByRatio:
        return outcomesFigure(result.study, design, metric, control);
    case Chart::SizeDistribution:
        return distributionFigure(result, design);
    case Chart::FirstStageCost:
        return figureOf(chooseFirstStage(design.plan, metric.scenario, {}, result.study.targetPower,
                                         chartSettings(result.study), control),
                        design.name, design.candidate.style);
    case Chart::ErrorMap:
        return map(MapQuantity::TypeOneError);
    case Chart::ConsumerRiskMap:
        return map(MapQuantity::ConsumerRisk);
    case Chart::PowerMap:
        return map(MapQuantity::Power);
    case Chart::SizeMap:
        return map(MapQuantity::MeanN);
    case Chart::SecondStageMap:
        return map(MapQuantity::SecondStage);
    case Chart::Scheme:
        return schemeFigure(result.study, design, metric);
    case Chart::Limits:
        break;
    }
    return limitsFigure(result.study);
}

} // namespace

bool showsOneDesign(Chart chart) {
    using enum Chart;
    return chart != PowerByCv && chart != PowerByRatio && chart != PowerBySize && chart != SizeByCv &&
           chart != SizeByRatio && chart != ErrorByCv && chart != Limits;
}

std::optional<ChartRequest> resolved(const StudyResult& result, ChartRequest request) {
    request.metric = std::min(request.metric, result.study.metricCount() - 1);
    if (needsTwoStages(request.chart) && !result.designs.at(request.design).twoStage())
        request.design = std::ranges::find_if(result.designs, &DesignResult::twoStage) - result.designs.begin();
    return request.design < result.designs.size() ? std::optional(request) : std::nullopt;
}

std::variant<Figure, NoFigure> makeFigure(const StudyResult& result, ChartRequest request, const Control& control,
                                          const FigureSink& partial) {
    const std::optional<ChartRequest> possible = resolved(result, request);
    if (!possible)
        return NoFigure{Text::tr(
            "This chart is about two-stage designs, and the study has none. Add one, or choose another chart.")};
    request = *possible;
    const MetricResult& metric = result.designs.at(request.design).metrics[request.metric];
    const bool aboutMetric = request.chart != Chart::Limits && request.chart != Chart::SizeDistribution;
    if (metric.estimateOnly && aboutMetric)
        return NoFigure{Text::tr("%1 is judged by its point estimate alone; choose the other metric.")
                            .arg(metricName(metric.kind))};
    if (request.chart == Chart::ConsumerRiskMap && (metric.evaluator.plan().rule.criterion != Criterion::ScaledBound))
        return NoFigure{Text::tr("This chart is about the FDA's RSABE; select such a design.")};
    try {
        Figure figure = drawFigure(result, request, control, partial);
        figure.id = QString::fromStdString(nameOf(request.chart));
        if (showsOneDesign(request.chart))
            figure.id += u'-' + QString::number(request.design + 1);
        if (result.study.second && aboutMetric) {
            figure.id += u'-' + QString::fromStdString(nameOf(metric.kind));
            figure.title += u" ("_qs + metricName(metric.kind) + u')';
        }
        return figure;
    } catch (const InputError& error) {
        return NoFigure{Text::of(error.message())};
    }
}

QString chartName(Chart chart) {
    switch (chart) {
    case Chart::PowerByCv:
        return Text::tr("Power against the CV");
    case Chart::PowerByRatio:
        return Text::tr("Power against the true ratio");
    case Chart::PowerBySize:
        return Text::tr("Power against the sample size");
    case Chart::OutcomesByRatio:
        return Text::tr("Outcomes against the true ratio");
    case Chart::SizeDistribution:
        return Text::tr("Distribution of the total sample size");
    case Chart::SizeByCv:
        return Text::tr("Mean sample size against the CV");
    case Chart::SizeByRatio:
        return Text::tr("Mean sample size against the true ratio");
    case Chart::FirstStageCost:
        return Text::tr("Total sample size against the size of stage 1");
    case Chart::ErrorMap:
        return Text::tr("Map of the type I error");
    case Chart::ErrorByCv:
        return Text::tr("Type I error against the CV");
    case Chart::ConsumerRiskMap:
        return Text::tr("Map of the desired consumer risk (RSABE)");
    case Chart::PowerMap:
        return Text::tr("Map of the power");
    case Chart::SizeMap:
        return Text::tr("Map of the mean sample size");
    case Chart::SecondStageMap:
        return Text::tr("Map of the chance of a second stage");
    case Chart::Scheme:
        return Text::tr("Decision scheme");
    case Chart::Limits:
        break;
    }
    return Text::tr("Acceptance limits against CVwR");
}

std::vector<Chart> chartsOf(View view) {
    using enum Chart;
    switch (view) {
    case View::Power:
        return {PowerByCv, PowerByRatio, PowerBySize, OutcomesByRatio};
    case View::SampleSize:
        return {SizeDistribution, SizeByCv, SizeByRatio, FirstStageCost};
    case View::TypeOneError:
        return {ErrorMap, ErrorByCv, ConsumerRiskMap, PowerMap, SizeMap, SecondStageMap};
    case View::Scheme:
        return {Scheme};
    case View::Limits:
        return {Limits};
    default:
        return {};
    }
}

std::vector<Figure> allFigures(const StudyResult& result, Selection selection, const Control& control) {
    using enum Chart;
    std::vector<Chart> charts{PowerByCv, PowerByRatio, SizeDistribution, ErrorByCv, ErrorMap, Scheme};
    if (selection == Selection::All)
        charts.insert(charts.end(), {PowerBySize, OutcomesByRatio, SizeByCv, SizeByRatio, FirstStageCost,
                                     ConsumerRiskMap, PowerMap, SizeMap, SecondStageMap, Limits});
    std::vector<ChartRequest> requests;
    for (const Chart chart : charts)
        for (std::size_t design = 0; design < (showsOneDesign(chart) ? result.designs.size() : 1); ++design)
            for (std::size_t metric = 0;
                 metric < (chart == Limits || chart == SizeDistribution ? 1 : result.study.metricCount()); ++metric)
                if (!needsTwoStages(chart) || result.designs[design].twoStage())
                    requests.push_back({chart, design, metric});
    std::vector<Figure> figures;
    for (std::size_t index = 0; index < requests.size(); ++index) {
        auto made = makeFigure(result, requests[index],
                               control.step(1.0 * index / requests.size(), (index + 1.0) / requests.size()));
        if (auto* figure = std::get_if<Figure>(&made))
            figures.push_back(std::move(*figure));
    }
    return figures;
}

} // namespace beplan
