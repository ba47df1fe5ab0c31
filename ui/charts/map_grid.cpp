#include "ui/charts/map_grid.h"

#include "ui/charts/geometry.h"

#include <cmath>

namespace beplan::ui {

std::optional<MapGrid> MapGrid::of(const Figure& figure) {
    MapGrid grid;
    if (const auto* heat = std::get_if<HeatMap>(&figure.plot))
        grid = {heat->xs, heat->ys};
    else if (const auto* categories = std::get_if<CategoryMap>(&figure.plot))
        grid = {categories->xs, categories->ys};
    return grid.xs.empty() || grid.ys.empty() ? std::nullopt : std::optional(grid);
}

MapCell MapGrid::nearest(QPointF value) const {
    return {nearestIndex(xs, value.x()), nearestIndex(ys, value.y())};
}

CellBoxes::CellBoxes(MapGrid grid, const PlotFrame& frame) : xs_(cellEdges(grid.xs)), ys_(cellEdges(grid.ys)) {
    const QRectF& area = frame.area();
    for (double& x : xs_)
        x = std::clamp(frame.toX(x), area.left(), area.right());
    for (double& y : ys_)
        y = std::clamp(frame.toY(y), area.top(), area.bottom());
}

QRectF CellBoxes::at(MapCell cell) const {
    return {QPointF(xs_[cell.column], ys_[cell.row + 1]), QPointF(xs_[cell.column + 1], ys_[cell.row])};
}

std::size_t nearestIndex(std::span<const double> values, double target) {
    return std::ranges::min_element(values, {}, [target](double value) { return std::abs(value - target); }) -
           values.begin();
}

} // namespace beplan::ui
