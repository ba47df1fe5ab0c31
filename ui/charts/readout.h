#pragma once
// The values at a place in a plot, in words.

#include "core/document/figure.h"

namespace beplan::ui {

struct HeatCell {
    std::size_t column = 0;
    std::size_t row = 0;
};

/// None if the map has no cells.
std::optional<HeatCell> nearestCell(const HeatMap& map, QPointF value);

struct Readout {
    QString text;
    std::optional<double> x; ///< where along the x axis the values were read
};

/// `value` is in the units of the axes.
Readout readoutAt(const Figure& figure, QPointF value);

/// "95.12% (88.30–102.47%)"
QString intervalText(const IntervalPlot::Row& row, AxisUnit unit);

} // namespace beplan::ui
