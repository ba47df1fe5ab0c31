#include "ui/charts/axis_scale.h"

#include "core/document/text.h"
#include "ui/charts/geometry.h"

#include <cmath>

namespace beplan::ui {
namespace {

constexpr double kTickSlack = 1e-7;

double roundStep(double least, AxisUnit unit) {
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    double step = 10 * decade;
    for (const double factor : {5, 2, 1}) {
        if (factor * decade >= least * (1 - kTickSlack))
            step = factor * decade;
    }
    return unit == AxisUnit::Count || unit == AxisUnit::Logarithm ? std::max(step, 1.0) : step;
}

struct DataExtents {
    Extent x;
    Extent y;

    void operator()(const LinePlot& plot) {
        for (const Curve& curve : plot.curves) {
            for (const QPointF& point : curve.points) {
                x.include(point.x());
                y.include(point.y());
            }
            for (const Interval band : curve.band) {
                y.include(band.lower);
                y.include(band.upper);
            }
        }
    }
    void operator()(const StackedPlot& plot) {
        y.include(0);
        const double margin = 0.75 * plot.barWidth.value_or(0);
        for (std::size_t at = 0; at < plot.positions.size(); ++at) {
            x.include(plot.positions[at] - margin);
            x.include(plot.positions[at] + margin);
            double total = 0;
            for (const Layer& layer : plot.layers)
                total += at < layer.values.size() && layer.values[at] > 0 ? layer.values[at] : 0;
            y.include(total);
        }
    }
    void operator()(const HeatMap& map) {
        x.interval = spanOf(map.xs);
        y.interval = spanOf(map.ys);
    }
    void operator()(const CategoryMap& map) {
        x.interval = spanOf(map.xs);
        y.interval = spanOf(map.ys);
    }
    void operator()(const ZoneMap& map) {
        for (const ZoneMap::Zone& zone : map.zones)
            for (const ZoneMap::Line& outline : zone.outlines)
                for (const QPointF& point : outline) {
                    x.include(point.x());
                    y.include(point.y());
                }
    }

    void operator()(const Flowchart& /*chart*/) const {}
    void operator()(const IntervalPlot& plot) {
        for (const IntervalPlot::Row& row : plot.rows) {
            for (double value :
                 {row.estimate, row.interval.lower, row.interval.upper, row.limits.lower, row.limits.upper})
                x.include(value);
        }
        if (isDrawable(x.interval))
            x.interval = x.interval.shrunk(-0.06 * x.interval.width());
    }
};

} // namespace

AxisScale AxisScale::over(Interval range, AxisUnit unit, double intervals) {
    return {range, roundStep(range.width() / std::clamp(intervals, 2.0, 14.0), unit), unit};
}

std::vector<double> AxisScale::ticks() const {
    std::vector<double> values;
    const double first = std::ceil(range.lower / step - kTickSlack);
    for (int tick = 0; first + tick <= range.upper / step + kTickSlack; ++tick)
        values.push_back((first + tick) * step);
    return values;
}

QString AxisScale::label(double tick) const {
    if (unit == AxisUnit::Logarithm)
        return Text::number(std::pow(10, tick));
    const double factor = unit == AxisUnit::Percent ? 100 : 1;
    const int decimals = static_cast<int>(std::ceil(-std::log10(factor * step) - kTickSlack));
    return unit == AxisUnit::Count ? Text::count(std::llround(tick))
                                   : Text::number(factor * tick, std::max(0, decimals));
}

void Extent::include(double value) {
    if (std::isfinite(value))
        interval = {std::min(interval.lower, value), std::max(interval.upper, value)};
}

bool isDrawable(Interval range) {
    return std::isfinite(range.width()) && range.width() > 1e-9 * std::max(1.0, std::abs(range.lower));
}

Interval roundRange(Interval data, AxisUnit unit) {
    if (data.empty() || !std::isfinite(data.width()))
        return {0, 1};
    if (!isDrawable(data)) {
        const double margin = 0.1 * (std::abs(data.lower) < 1e-6 ? 1 : std::abs(data.lower));
        data = {data.lower >= 0 ? std::max(0.0, data.lower - margin) : data.lower - margin, data.upper + margin};
    }
    const double step = roundStep(data.width() / 12, unit);
    return {step * std::floor(data.lower / step + kTickSlack), step * std::ceil(data.upper / step - kTickSlack)};
}

PlotRanges rangesOf(const Figure& figure) {
    DataExtents data;
    std::visit(data, figure.plot);
    const bool map = std::holds_alternative<HeatMap>(figure.plot) || std::holds_alternative<CategoryMap>(figure.plot);
    if (figure.beneath) {
        DataExtents lower{data.x};
        lower(figure.beneath->plot);
        data.x = lower.x;
    }
    const auto* stacked = std::get_if<StackedPlot>(&figure.plot);
    const bool bars = stacked != nullptr && stacked->barWidth;
    if (!map) {
        for (const Guide& guide : figure.guides)
            (guide.orientation == Qt::Horizontal ? data.y : data.x).include(guide.position);
        for (const Marker& marker : figure.markers) {
            data.x.include(marker.at.x());
            data.y.include(marker.at.y());
        }
    }
    const auto choose = [](const Axis& axis, Interval extent, bool tight) {
        if (axis.range && isDrawable(*axis.range))
            return *axis.range;
        if (!axis.categories.isEmpty())
            return Interval{-0.5, static_cast<double>(axis.categories.size()) - 0.5};
        if (axis.spans)
            extent = {std::min(extent.lower, axis.spans->lower), std::max(extent.upper, axis.spans->upper)};
        return tight && isDrawable(extent) ? extent : roundRange(extent, axis.unit);
    };
    PlotRanges ranges{choose(figure.x, data.x.interval, map || (stacked != nullptr && !bars)),
                      choose(figure.y, data.y.interval, map)};
    if (const auto* intervals = std::get_if<IntervalPlot>(&figure.plot))
        ranges.y = {0, std::max(1.0, static_cast<double>(intervals->rows.size()))};
    return ranges;
}

QString axisTitle(const Axis& axis) {
    return axis.unit == AxisUnit::Percent ? Text::tr("%1 (%)").arg(axis.title) : axis.title;
}

} // namespace beplan::ui
