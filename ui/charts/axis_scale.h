#pragma once

#include "core/document/figure.h"

namespace beplan::ui {

/// A finite range of positive width, with ticks at the multiples of a round step.
struct AxisScale {
    Interval range{0, 1};
    double step = 0.2;
    AxisUnit unit = AxisUnit::Number;

    /// With at most about `intervals` steps.
    static AxisScale over(Interval range, AxisUnit unit, double intervals);

    [[nodiscard]] std::vector<double> ticks() const;
    [[nodiscard]] QString label(double tick) const;
    /// 0 at the lower end of the range, 1 at the upper.
    [[nodiscard]] double share(double value) const { return (value - range.lower) / range.width(); }
};

/// The smallest interval around the finite values that it is given.
struct Extent {
    Interval interval{kInfinity, -kInfinity};
    void include(double value);
};

bool isDrawable(Interval range);
/// `data` widened to round ends; a drawable range even if `data` is empty or a point.
Interval roundRange(Interval data, AxisUnit unit);

struct PlotRanges {
    Interval x;
    Interval y;
};

/// The ranges that the figure sets or, failing that, those that hold its data, guides and markers.
PlotRanges rangesOf(const Figure& figure);

QString axisTitle(const Axis& axis);

} // namespace beplan::ui
