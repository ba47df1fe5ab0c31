#pragma once
// The cells of either kind of map.

#include "ui/charts/plot_frame.h"

#include <span>

namespace beplan::ui {

struct MapCell {
    std::size_t column = 0;
    std::size_t row = 0;
};

/// A view of a map's cell centres.
struct MapGrid {
    std::span<const double> xs;
    std::span<const double> ys;

    /// None if the figure is no map, or has no cells.
    static std::optional<MapGrid> of(const Figure& figure);

    [[nodiscard]] MapCell nearest(QPointF value) const;
    [[nodiscard]] QPointF centreOf(MapCell cell) const { return {xs[cell.column], ys[cell.row]}; }
};

/// Where the cells lie in the scene. A cell outside the plot area has a box that is not valid.
class CellBoxes {
public:
    CellBoxes(MapGrid grid, const PlotFrame& frame);

    [[nodiscard]] QRectF at(MapCell cell) const;

private:
    std::vector<double> xs_; ///< of the edges
    std::vector<double> ys_;
};

/// `values` must not be empty.
std::size_t nearestIndex(std::span<const double> values, double target);

} // namespace beplan::ui
