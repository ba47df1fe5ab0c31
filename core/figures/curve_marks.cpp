#include "core/figures/curve_marks.h"

#include "core/document/text.h"

namespace beplan {

std::vector<Interval> shortfallsOf(const std::vector<QPointF>& powers, double target) {
    const auto fallsShort = [&](std::size_t point) { return point < powers.size() && powers[point].y() < target; };
    const auto edge = [&](std::size_t inside, std::size_t outside) {
        const QPointF low = powers[inside];
        if (outside >= powers.size() || std::isnan(powers[outside].y()))
            return low.x();
        return std::lerp(low.x(), powers[outside].x(), (target - low.y()) / (powers[outside].y() - low.y()));
    };
    std::vector<Interval> stretches;
    for (std::size_t point = 0; point < powers.size(); ++point) {
        if (!fallsShort(point))
            continue;
        if (point == 0 || !fallsShort(point - 1))
            stretches.push_back({point == 0 ? powers.front().x() : edge(point, point - 1), 0});
        stretches.back().upper = fallsShort(point + 1) ? powers[point].x() : edge(point, point + 1);
    }
    return stretches;
}

Curve& addCurve(LinePlot& plot, Curve curve, const std::vector<double>& xs, const std::vector<Plotted>& values) {
    const bool banded = std::ranges::any_of(values, [](Plotted one) { return one.error > 0; });
    for (std::size_t point = 0; point < xs.size(); ++point) {
        const auto [value, error] = values[point];
        curve.points.emplace_back(xs[point], value);
        if (banded)
            curve.band.push_back({value - std::min(value, 2 * error), value + 2 * error});
    }
    if (banded)
        plot.bandName = Text::tr("±2 standard errors");
    return plot.curves.emplace_back(std::move(curve));
}

Axis errorAxis(double nominal) {
    return {.title = Text::tr("Type I error"), .spans = Interval{0.6 * nominal, 1.1 * nominal}};
}

} // namespace beplan
