#pragma once

#include "ui/charts/contours.h"
#include "ui/charts/map_grid.h"

#include <QPainterPath>

namespace beplan::ui {

/// Values on a map's grid, finely enough interpolated for the size at which it is drawn. A field has a value for each
/// cell, row by row, or NaN.
class SmoothMap {
public:
    using Field = std::vector<double>;

    SmoothMap(MapGrid grid, const PlotFrame& frame, double em);

    [[nodiscard]] Surface surfaceOf(const Field& field) const;
    [[nodiscard]] QPainterPath shapeOf(const Region& region) const;
    /// In the scene, and only between cells in which `field` is known.
    [[nodiscard]] std::vector<QPolygonF> linesOf(const Region& region, const Field& field) const;
    /// The cells without a value.
    [[nodiscard]] std::vector<QRectF> holes(const Field& field) const;

private:
    [[nodiscard]] bool isKnown(const Field& field, MapCell cell) const;
    [[nodiscard]] bool isKnown(const Field& field, QPointF value) const;

    Surface grid_; ///< without values
    const PlotFrame& frame_;
    std::vector<double> xs_;
    std::vector<double> ys_;
};

} // namespace beplan::ui
