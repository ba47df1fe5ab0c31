#include "core/reports/glance.h"

#include "core/document/text.h"
#include "core/planning/description.h"
#include "core/reports/verdict.h"

using namespace Qt::StringLiterals;

namespace beplan {
namespace {

Glance reducedTo(Figure figure, const QString& title, const ChartId& full) {
    std::vector<Curve>& curves = std::get<LinePlot>(figure.plot).curves;
    std::erase_if(curves, [](const Curve& curve) { return curve.kind != CurveKind::Main; });
    for (Curve& curve : curves)
        curve.labels.clear();
    figure.beneath.reset();
    figure.title = title;
    return {std::move(figure), full};
}

} // namespace

std::optional<Figure> figureIfAny(const StudyResult& result, const ChartId& id, Focus focus, const Control& control) {
    const Chart* chart = findChart(id);
    if (chart == nullptr)
        return std::nullopt;
    auto made = makeFigure(result, *chart, focus, control);
    auto* figure = std::get_if<Figure>(&made);
    return figure != nullptr ? std::optional(std::move(*figure)) : std::nullopt;
}

std::vector<Glance> powerAndCostGlances(const StudyResult& result, const Control& control) {
    const ChartId id{"cost-by-cv"};
    const std::optional<Figure> both = figureIfAny(result, id, {}, control);
    if (!both)
        return {};
    const QString power = result.study.metrics.size() * result.study.regulators.size() > 1
                              ? Text::tr("Power of the whole study")
                              : Text::tr("Power");
    return {reducedTo(lowerFigureOf(*both), power, id), reducedTo(*both, measureName(result.study), id)};
}

std::optional<Glance> riskGlance(const StudyResult& result, const Control& control) {
    const ChartId id{"error-by-cv"};
    const std::optional<Figure> figure = figureIfAny(result, id, {}, control);
    return figure ? std::optional(reducedTo(*figure, figure->y.title, id)) : std::nullopt;
}

std::vector<Glance> glancesOf(const StudyResult& result, const Control& control) {
    std::vector<Glance> glances = powerAndCostGlances(result, control.step(0, 0.5));
    if (std::optional<Glance> risk = riskGlance(result, control.step(0.5, 1)))
        glances.push_back(std::move(*risk));
    return glances;
}

} // namespace beplan
