#include "ui/charts/readout.h"

#include "core/document/text.h"
#include "ui/charts/geometry.h"

#include <cmath>

namespace beplan::ui {
namespace {

std::size_t nearestIndex(const std::vector<double>& values, double target) {
    return std::ranges::min_element(values, {}, [target](double value) { return std::abs(value - target); }) -
           values.begin();
}

QString valueText(double value, AxisUnit unit, std::optional<int> decimals = {}) {
    if (!std::isfinite(value))
        return QStringLiteral("–");
    if (unit == AxisUnit::Percent)
        return decimals ? Text::percent(value, *decimals) : Text::percent(value);
    return decimals ? Text::number(value, *decimals) : Text::number(value);
}

QString namedValue(const QString& name, const QString& value) {
    return Text::tr("%1: %2").arg(name, value);
}

struct PlotReader {
    const Figure& figure;
    QPointF at;

    static QString joined(const QStringList& parts) { return parts.join(QStringLiteral("  ·  ")); }
    [[nodiscard]] QString abscissa(double x) const { return namedValue(figure.x.title, valueText(x, figure.x.unit)); }
    [[nodiscard]] QString ordinate(const QString& name, double y) const {
        return namedValue(name.isEmpty() ? figure.y.title : name,
                          valueText(y, figure.y.unit, figure.y.unit == AxisUnit::Number ? 4 : 1));
    }

    Readout operator()(const LinePlot& plot) const {
        std::vector<double> xs;
        for (const Curve& curve : plot.curves) {
            for (const QPointF& point : curve.points) {
                if (isFinite(point))
                    xs.push_back(point.x());
            }
        }
        if (xs.empty())
            return {};
        const double x = xs[nearestIndex(xs, at.x())];
        QStringList parts{abscissa(x)};
        for (const Curve& curve : plot.curves) {
            const auto point =
                std::ranges::find_if(curve.points, [x](QPointF p) { return std::abs(p.x() - x) < 1e-9; });
            if (point != curve.points.end() && isFinite(*point))
                parts << ordinate(curve.name, point->y());
        }
        return {joined(parts), x};
    }

    Readout operator()(const StackedPlot& plot) const {
        if (plot.positions.empty())
            return {};
        const std::size_t index = nearestIndex(plot.positions, at.x());
        QStringList parts{abscissa(plot.positions[index])};
        for (const Layer& layer : plot.layers) {
            if (index < layer.values.size() && layer.values[index] > 0)
                parts << ordinate(layer.name, layer.values[index]);
        }
        return {joined(parts), plot.positions[index]};
    }

    Readout operator()(const HeatMap& map) const {
        const std::optional<HeatCell> cell = nearestCell(map, at);
        if (!cell)
            return {};
        const std::size_t index = cell->row * map.xs.size() + cell->column;
        const double value = index < map.values.size() ? map.values[index] : std::nan("");
        return {joined({abscissa(map.xs[cell->column]),
                        namedValue(figure.y.title, valueText(map.ys[cell->row], figure.y.unit)),
                        namedValue(map.scale.title, valueText(value, map.scale.unit, map.decimals))})};
    }

    Readout operator()(const CategoryMap& map) const {
        if (map.xs.empty() || map.ys.empty())
            return {};
        const std::size_t column = nearestIndex(map.xs, at.x());
        const std::size_t row = nearestIndex(map.ys, at.y());
        const CategoryMap::Cell cell = map.at(column, row);
        QStringList parts{abscissa(map.xs[column]), namedValue(figure.y.title, valueText(map.ys[row], figure.y.unit))};
        if (cell.state == CategoryMap::State::Won) {
            parts << map.categories[cell.winner].name;
            if (std::isfinite(cell.margin))
                parts << namedValue(map.margin.title, valueText(cell.margin, map.margin.unit, 1));
        } else {
            parts << (cell.state == CategoryMap::State::Nobody ? nobodyNameOf(map) : Text::tr("Not yet computed"));
        }
        if (!cell.note.isEmpty())
            parts << cell.note;
        return {joined(parts)};
    }

    Readout operator()(const Flowchart& /*chart*/) const { return {}; }

    Readout operator()(const IntervalPlot& plot) const {
        const auto count = static_cast<double>(plot.rows.size());
        if (at.y() <= 0 || at.y() > count)
            return {};
        const IntervalPlot::Row& row = plot.rows[static_cast<std::size_t>(count - at.y())];
        return {Text::tr("%1: %2, limits %3 to %4")
                    .arg(row.name, intervalText(row, figure.x.unit), valueText(row.limits.lower, figure.x.unit, 2),
                         valueText(row.limits.upper, figure.x.unit, 2))};
    }
};

} // namespace

std::optional<HeatCell> nearestCell(const HeatMap& map, QPointF value) {
    if (map.xs.empty() || map.ys.empty())
        return {};
    return HeatCell{nearestIndex(map.xs, value.x()), nearestIndex(map.ys, value.y())};
}

Readout readoutAt(const Figure& figure, QPointF value) {
    return std::visit(PlotReader{figure, value}, figure.plot);
}

QString intervalText(const IntervalPlot::Row& row, AxisUnit unit) {
    const auto [lower, upper] = row.interval;
    const bool percent = unit == AxisUnit::Percent;
    QString estimate = valueText(row.estimate, unit, percent ? 2 : 4);
    if (!std::isfinite(row.interval.width()))
        return estimate;
    return QStringLiteral("%1 (%2)").arg(estimate, percent ? Text::percentRange(lower, upper)
                                                           : Text::number(lower, 4) + u'–' + Text::number(upper, 4));
}

} // namespace beplan::ui
