#pragma once

#include "ui/charts/plot_drawings.h"

namespace beplan::ui {

/// The contours of one level, in scene coordinates.
struct Isoline {
    std::vector<QPolygonF> lines;
    TextBlock label;
    QColor ink;
};

/// Thin contours, each broken for its label where no other line is in the way, and a heavy border.
Drawing contourDrawing(const std::vector<Isoline>& isolines, const std::vector<QPolygonF>& border,
                       const ChartStyle& style, LabelPlacer& placer);

} // namespace beplan::ui
