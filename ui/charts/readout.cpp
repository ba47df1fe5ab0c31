#include "ui/charts/readout.h"

#include "core/document/text.h"
#include "ui/charts/geometry.h"
#include "ui/charts/map_grid.h"

#include <QtMath>
#include <cmath>

namespace beplan::ui {
namespace {

/// The places along each axis at which the arrow keys stop, ascending.
struct CursorStops {
    std::vector<double> xs;
    std::vector<double> ys;

    explicit CursorStops(const Figure& figure) {
        if (const std::optional<MapGrid> grid = MapGrid::of(figure)) {
            xs.assign(grid->xs.begin(), grid->xs.end());
            ys.assign(grid->ys.begin(), grid->ys.end());
        } else if (std::holds_alternative<ZoneMap>(figure.plot) && figure.x.range && figure.y.range) {
            for (const auto& [stops, range] : {std::pair{&xs, *figure.x.range}, {&ys, *figure.y.range}})
                for (int percent = qCeil(100 * range.lower); percent <= 100 * range.upper; ++percent)
                    stops->push_back(percent / 100.0);
        } else if (const auto* stacked = std::get_if<StackedPlot>(&figure.plot)) {
            xs = stacked->positions;
        } else if (const auto* lines = std::get_if<LinePlot>(&figure.plot)) {
            for (const Curve& curve : lines->curves) {
                for (const QPointF& point : curve.points) {
                    if (isFinite(point))
                        xs.push_back(point.x());
                }
            }
            std::ranges::sort(xs);
            xs.erase(std::unique(xs.begin(), xs.end(), [](double a, double b) { return b - a < 1e-9; }), xs.end());
        } else if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot)) {
            for (std::size_t row = 0; row < intervals->rows.size(); ++row)
                ys.push_back(static_cast<double>(row) + 0.5);
        }
    }
};

double steppedStop(std::vector<double> stops, Interval range, double from, int steps) {
    std::erase_if(stops, [range](double stop) { return !range.shrunk(-1e-9).contains(stop); });
    if (stops.empty())
        return from;
    const auto nearest = std::ranges::min_element(stops, {}, [from](double stop) { return std::abs(stop - from); });
    return stops[std::clamp<std::ptrdiff_t>(nearest - stops.begin() + steps, 0, std::ssize(stops) - 1)];
}

QString valueText(double value, AxisUnit unit, std::optional<int> decimals = {}) {
    if (!std::isfinite(value))
        return QStringLiteral("–");
    if (unit == AxisUnit::Percent)
        return decimals ? Text::percent(value, *decimals) : Text::percent(value);
    if (unit == AxisUnit::Logarithm)
        return Text::number(std::pow(10, value));
    if (unit == AxisUnit::Count && std::abs(value) >= 1000)
        return Text::count(std::llround(value));
    return decimals ? Text::number(value, *decimals) : Text::number(value);
}

QString namedValue(const QString& name, const QString& value) {
    return Text::tr("%1: %2").arg(name, value);
}

struct PlotReader {
    const Figure& figure;
    QPointF at;

    static QString joined(const QStringList& parts) { return parts.join(QStringLiteral("  ·  ")); }
    [[nodiscard]] QString abscissa(double x) const {
        const QString category = figure.x.categories.value(qRound(std::clamp(x, -1.0, 1e6)));
        return category.isEmpty() ? namedValue(figure.x.title, valueText(x, figure.x.unit)) : category;
    }
    [[nodiscard]] QStringList coordinates(QPointF point) const {
        return {abscissa(point.x()), namedValue(figure.y.title, valueText(point.y(), figure.y.unit))};
    }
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
        // Of many individuals, only the nearest is read.
        QString individual;
        double least = kInfinity;
        for (const Curve& curve : plot.curves) {
            const auto point =
                std::ranges::find_if(curve.points, [x](QPointF p) { return std::abs(p.x() - x) < 1e-9; });
            if (point == curve.points.end() || !isFinite(*point))
                continue;
            const QString text = ordinate(fullNameOf(curve), point->y());
            if (curve.kind != CurveKind::Individual) {
                parts << (fallsShortAt(curve, x) ? QStringLiteral("%1 (%2)").arg(text, shortfallNameOf(plot)) : text);
            } else if (const double distance = std::abs(point->y() - at.y()); distance < least) {
                least = distance;
                individual = text;
            }
        }
        if (!individual.isEmpty())
            parts << individual;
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
        const std::optional<MapGrid> grid = MapGrid::of(figure);
        if (!grid)
            return {};
        const MapCell cell = grid->nearest(at);
        const std::size_t index = cell.row * map.xs.size() + cell.column;
        const double value = index < map.values.size() ? map.values[index] : std::nan("");
        return {joined(coordinates(grid->centreOf(cell))
                       << namedValue(map.scale.title, valueText(value, map.scale.unit, map.decimals)))};
    }

    Readout operator()(const ZoneMap& map) const {
        QStringList parts = coordinates({std::round(1e3 * at.x()) / 1e3, std::round(1e3 * at.y()) / 1e3});
        if (const ZoneMap::Zone* zone = map.zoneAt(at))
            parts << (zone->label.isEmpty() ? zone->name : namedValue(zone->name, zone->label));
        return {joined(parts)};
    }

    Readout operator()(const CategoryMap& map) const {
        const std::optional<MapGrid> grid = MapGrid::of(figure);
        if (!grid)
            return {};
        const MapCell place = grid->nearest(at);
        const CategoryMap::Cell cell = map.at(place.column, place.row);
        QStringList parts = coordinates(grid->centreOf(place));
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
        if (!std::isfinite(row.limits.lower) && !std::isfinite(row.limits.upper))
            return {namedValue(row.name, intervalText(row, figure.x.unit))};
        return {Text::tr("%1: %2, limits %3 to %4")
                    .arg(row.name, intervalText(row, figure.x.unit), valueText(row.limits.lower, figure.x.unit, 2),
                         valueText(row.limits.upper, figure.x.unit, 2))};
    }
};

} // namespace

QPointF steppedCursor(const Figure& figure, PlotRanges ranges, QPointF from, QPoint steps) {
    const CursorStops stops(figure);
    return {steppedStop(stops.xs, ranges.x, from.x(), steps.x()), steppedStop(stops.ys, ranges.y, from.y(), steps.y())};
}

Readout readoutAt(const Figure& figure, QPointF value) {
    return std::visit(PlotReader{figure, value}, figure.plot);
}

QString intervalText(const IntervalPlot::Row& row, AxisUnit unit) {
    const auto [lower, upper] = row.interval;
    const bool percent = unit == AxisUnit::Percent;
    const auto plain = [unit](double value) {
        return unit == AxisUnit::Count && std::isfinite(value) ? Text::count(std::llround(value))
                                                               : valueText(value, unit, 4);
    };
    QString estimate = percent ? valueText(row.estimate, unit, 2) : plain(row.estimate);
    if (!std::isfinite(row.interval.width()) || row.interval.width() == 0)
        return estimate;
    return QStringLiteral("%1 (%2)").arg(estimate, percent ? Text::percentRange(lower, upper)
                                                           : plain(lower) + u'–' + plain(upper));
}

} // namespace beplan::ui
