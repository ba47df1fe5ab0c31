#pragma once
// The values at a place in a plot, in words.

#include "ui/charts/axis_scale.h"

namespace beplan::ui {

struct Readout {
    QString text;
    std::optional<double> x; ///< where along the x axis the values were read
};

/// `value` is in the units of the axes.
Readout readoutAt(const Figure& figure, QPointF value);

/// The place that lies `steps` to the right and upwards of `from`, among those within the ranges that have values.
QPointF steppedCursor(const Figure& figure, PlotRanges ranges, QPointF from, QPoint steps);

/// "95.12% (88.30–102.47%)"
QString intervalText(const IntervalPlot::Row& row, AxisUnit unit);

} // namespace beplan::ui
