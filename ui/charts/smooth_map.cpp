#include "ui/charts/smooth_map.h"

#include "ui/charts/geometry.h"

namespace beplan::ui {

SmoothMap::SmoothMap(MapGrid grid, const PlotFrame& frame, double em)
    : grid_{{grid.xs.begin(), grid.xs.end()}, {grid.ys.begin(), grid.ys.end()}}, frame_(frame) {
    const Interval x = spanOf(grid_.xs).intersected(frame.x().range);
    const Interval y = spanOf(grid_.ys).intersected(frame.y().range);
    if (!isDrawable(x) || !isDrawable(y))
        return;
    const double fineness = 0.5 * em;
    xs_ = subdivided(grid_.xs, x, fineness * frame.x().range.width() / frame.area().width());
    ys_ = subdivided(grid_.ys, y, fineness * frame.y().range.width() / frame.area().height());
}

Surface SmoothMap::surfaceOf(const Field& field) const {
    return xs_.empty() ? Surface() : resampled({grid_.xs, grid_.ys, field}, xs_, ys_);
}

QPainterPath SmoothMap::shapeOf(const Region& region) const {
    QPainterPath shape;
    for (QPolygonF outline : region.outlines) {
        for (QPointF& point : outline)
            point = frame_.toScene(point);
        shape.addPolygon(simplified(outline));
        shape.closeSubpath();
    }
    return shape;
}

std::vector<QPolygonF> SmoothMap::linesOf(const Region& region, const Field& field) const {
    const bool whole = field.size() == grid_.xs.size() * grid_.ys.size() &&
                       std::ranges::none_of(field, [](double value) { return std::isnan(value); });
    std::vector<QPolygonF> lines;
    for (QPolygonF contour : region.contours) {
        for (QPointF& point : contour)
            point = whole || isKnown(field, point) ? frame_.toScene(point) : QPointF(std::nan(""), 0);
        for (const QPolygonF& piece : clipPolyline(contour, frame_.area()))
            lines.push_back(simplified(piece));
    }
    return lines;
}

std::vector<QRectF> SmoothMap::holes(const Field& field) const {
    std::vector<QRectF> boxes;
    const CellBoxes cells({grid_.xs, grid_.ys}, frame_);
    for (std::size_t row = 0; row < grid_.ys.size(); ++row) {
        for (std::size_t column = 0; column < grid_.xs.size(); ++column) {
            const QRectF box = cells.at({column, row});
            if (!box.isValid() || isKnown(field, MapCell{column, row}))
                continue;
            if (!boxes.empty() && boxes.back().topRight() == box.topLeft())
                boxes.back().setRight(box.right());
            else
                boxes.push_back(box);
        }
    }
    return boxes;
}

bool SmoothMap::isKnown(const Field& field, MapCell cell) const {
    const std::size_t index = cell.row * grid_.xs.size() + cell.column;
    return index < field.size() && !std::isnan(field[index]);
}

bool SmoothMap::isKnown(const Field& field, QPointF value) const {
    const auto around = [](const std::vector<double>& centres, double place) {
        const std::size_t next = std::ranges::lower_bound(centres, place) - centres.begin();
        return std::pair(std::max<std::size_t>(next, 1) - 1, std::min(next, centres.size() - 1));
    };
    const auto [left, right] = around(grid_.xs, value.x());
    const auto [below, above] = around(grid_.ys, value.y());
    return std::ranges::all_of(std::array<MapCell, 4>{{{left, below}, {right, below}, {left, above}, {right, above}}},
                               [&](MapCell cell) { return isKnown(field, cell); });
}

} // namespace beplan::ui
