#include "core/document/text.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/contour_drawing.h"
#include "ui/charts/contours.h"
#include "ui/charts/geometry.h"
#include "ui/charts/map_grid.h"

#include <QPainterPath>

#include <cmath>

namespace beplan::ui {
namespace {

/// A map's values, finely enough interpolated for the size at which it is drawn.
class SmoothMap {
public:
    SmoothMap(const HeatMap& map, const PlotFrame& frame, double em) : map_(map), frame_(frame) {
        const Interval x = spanOf(map.xs).intersected(frame.x().range);
        const Interval y = spanOf(map.ys).intersected(frame.y().range);
        if (!isDrawable(x) || !isDrawable(y))
            return;
        const double fineness = 0.5 * em;
        xs_ = subdivided(map.xs, x, fineness * frame.x().range.width() / frame.area().width());
        ys_ = subdivided(map.ys, y, fineness * frame.y().range.width() / frame.area().height());
    }

    [[nodiscard]] Surface surfaceOf(const std::vector<double>& field) const {
        return xs_.empty() ? Surface() : resampled({map_.xs, map_.ys, field}, xs_, ys_);
    }

    [[nodiscard]] QPainterPath shapeOf(const Region& region) const {
        QPainterPath shape;
        for (QPolygonF outline : region.outlines) {
            for (QPointF& point : outline)
                point = frame_.toScene(point);
            shape.addPolygon(simplified(outline));
            shape.closeSubpath();
        }
        return shape;
    }

    /// In the scene, and only between cells in which `field` is known.
    [[nodiscard]] std::vector<QPolygonF> linesOf(const Region& region, const std::vector<double>& field) const {
        const bool whole = field.size() == map_.xs.size() * map_.ys.size() &&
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

    /// The cells without a value.
    [[nodiscard]] std::vector<QRectF> holes() const {
        std::vector<QRectF> boxes;
        const CellBoxes cells({map_.xs, map_.ys}, frame_);
        for (std::size_t row = 0; row < map_.ys.size(); ++row) {
            for (std::size_t column = 0; column < map_.xs.size(); ++column) {
                const QRectF box = cells.at({column, row});
                if (!box.isValid() || isKnown(map_.values, MapCell{column, row}))
                    continue;
                if (!boxes.empty() && boxes.back().topRight() == box.topLeft())
                    boxes.back().setRight(box.right());
                else
                    boxes.push_back(box);
            }
        }
        return boxes;
    }

private:
    [[nodiscard]] bool isKnown(const std::vector<double>& field, MapCell cell) const {
        const std::size_t index = cell.row * map_.xs.size() + cell.column;
        return index < field.size() && !std::isnan(field[index]);
    }
    [[nodiscard]] bool isKnown(const std::vector<double>& field, QPointF value) const {
        const auto around = [](const std::vector<double>& centres, double place) {
            const std::size_t next = std::ranges::lower_bound(centres, place) - centres.begin();
            return std::pair(std::max<std::size_t>(next, 1) - 1, std::min(next, centres.size() - 1));
        };
        const auto [left, right] = around(map_.xs, value.x());
        const auto [below, above] = around(map_.ys, value.y());
        return std::ranges::all_of(
            std::array<MapCell, 4>{{{left, below}, {right, below}, {left, above}, {right, above}}},
            [&](MapCell cell) { return isKnown(field, cell); });
    }

    const HeatMap& map_;
    const PlotFrame& frame_;
    std::vector<double> xs_;
    std::vector<double> ys_;
};

} // namespace

PlotMarks marksOf(const HeatMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    const SmoothMap smooth(map, frame, style.em());
    const Surface surface = smooth.surfaceOf(map.values);
    if (surface.values.empty())
        return {};
    const ColourScale colours(map, style);

    // Each band covers all that lies above it and the next is painted over it, which leaves no seams.
    const auto [least, most] = std::ranges::minmax(surface.values);
    const QRectF whole(frame.toScene({surface.xs.front(), surface.ys.back()}),
                       frame.toScene({surface.xs.back(), surface.ys.front()}));
    std::vector<std::pair<QPainterPath, QColor>> bands;
    const std::vector<Region> regions = regionsAbove(surface, colours.steps());
    for (std::size_t step = 0; step < regions.size(); ++step) {
        if (least <= colours.steps()[step] && colours.steps()[step] < most)
            bands.emplace_back(smooth.shapeOf(regions[step]), colours.colourAbove(step));
    }

    std::vector<Isoline> isolines;
    const std::vector<double> levels = contourLevelsOf(map);
    const std::vector<Region> contours = regionsAbove(surface, levels);
    for (std::size_t at = levels.size(); at-- > 0;) {
        const QString text = map.scale.unit == AxisUnit::Percent ? Text::percent(levels[at]) : Text::number(levels[at]);
        isolines.push_back({smooth.linesOf(contours[at], map.values), TextBlock(text, style.slantedFont(0.9)),
                            inkOn(colours.colour(levels[at]))});
    }
    std::vector<QPolygonF> border;
    if (map.border) {
        const std::vector<double>& field = map.border->field;
        border = smooth.linesOf(regionsAbove(smooth.surfaceOf(field), {map.border->level}).front(), field);
    }
    for (const QPolygonF& line : border)
        placer.avoid(line);

    return {.ground =
                [whole, base = colours.colour(least), bands = std::move(bands), holes = smooth.holes(),
                 style](QPainter& painter) {
                    painter.fillRect(whole, base);
                    for (const auto& [shape, colour] : bands)
                        painter.fillPath(shape, colour);
                    for (const QRectF& hole : holes)
                        painter.fillRect(hole.adjusted(-0.5, -0.5, 0.5, 0.5), style.background);
                },
            .lettering = [isolines = std::move(isolines), border = std::move(border),
                          style](LabelPlacer& room) { return contourDrawing(isolines, border, style, room); }};
}

} // namespace beplan::ui
