#include "core/document/text.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/contours.h"
#include "ui/charts/geometry.h"
#include "ui/charts/map_grid.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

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

struct Isoline {
    std::vector<QPolygonF> lines;
    TextBlock label;
    QColor ink;
};

struct SlantedLabel {
    QLineF chord; ///< from left to right; the text is centred on it
    TextBlock text;
    QColor ink;
};

/// The straightest free stretch of `line` near its middle that is as long as the label, as distances along the line.
std::optional<Interval> placeOnContour(const QPolygonF& line, QSizeF label, LabelPlacer& placer) {
    const double length = lengthOf(line);
    std::optional<Interval> chosen;
    QRectF chosenBox;
    double lowest = kInfinity;
    constexpr int kStations = 24;
    for (int station = 1; station < kStations && length > 2.5 * label.width(); ++station) {
        const double middle = length * station / kStations;
        const Interval stretch = Interval{middle, middle}.shrunk(-0.5 * label.width());
        if (stretch.lower < 0 || stretch.upper > length)
            continue;
        const QPolygonF part = partOf(line, stretch);
        const QLineF chord(part.first(), part.last());
        const double margin = 0.4 * label.height();
        const QRectF box = part.boundingRect().adjusted(-margin, -margin, margin, margin);
        const double bend = 1 - chord.length() / label.width();
        if (bend > 0.12 || !placer.isFree(box))
            continue;
        const double cost = 40 * bend + std::abs(middle / length - 0.5) + 0.5 * std::abs(chord.dy()) / label.width() +
                            placer.inkIn(box);
        if (cost < lowest) {
            lowest = cost;
            chosen = stretch;
            chosenBox = box;
        }
    }
    if (chosen)
        placer.reserve(chosenBox);
    return chosen;
}

Drawing contourDrawing(std::vector<Isoline> isolines, std::vector<QPolygonF> border, const ChartStyle& style,
                       LabelPlacer& placer) {
    std::vector<SlantedLabel> labels;
    for (Isoline& isoline : isolines) {
        std::vector<QPolygonF> broken;
        for (const QPolygonF& line : isoline.lines) {
            const auto gap = placeOnContour(line, isoline.label.size() + QSizeF(0.6 * style.em(), 0), placer);
            if (!gap) {
                broken.push_back(line);
                continue;
            }
            const QPointF start = broken.emplace_back(partOf(line, {0, gap->lower})).last();
            const QPointF end = broken.emplace_back(partOf(line, {gap->upper, kInfinity})).first();
            labels.push_back(
                {start.x() < end.x() ? QLineF(start, end) : QLineF(end, start), isoline.label, isoline.ink});
        }
        isoline.lines = std::move(broken);
    }
    return [isolines = std::move(isolines), border = std::move(border), labels, style](QPainter& painter) {
        for (const Isoline& isoline : isolines) {
            QColor ink = isoline.ink;
            ink.setAlphaF(0.7F);
            painter.setPen(QPen(ink, 0.07 * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
            for (const QPolygonF& line : isoline.lines)
                painter.drawPolyline(line);
        }
        drawBorder(painter, border, style);
        for (const SlantedLabel& label : labels) {
            painter.save();
            painter.translate(label.chord.center());
            painter.rotate(-label.chord.angle());
            label.text.draw(painter, QRectF(), Qt::AlignCenter, label.ink);
            painter.restore();
        }
    };
}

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
