#include "ui/charts/geometry.h"
#include "ui/charts/plain_text.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

#include <QPainterPath>

namespace beplan::ui {

namespace {

struct ZoneShape {
    QPainterPath shape;
    QColor colour;
    QString label;
};

QPolygonF inScene(const ZoneMap::Line& line, const PlotFrame& frame) {
    QPolygonF points;
    for (const QPointF& point : line)
        points << frame.toScene(point);
    return points;
}

/// Wholly within its zone, and as far up as there is room, where few studies fall.
std::optional<QRectF> placeInZone(const QPainterPath& shape, QSizeF size, const LabelPlacer& placer) {
    constexpr int kSteps = 14;
    const QRectF bounds = shape.boundingRect();
    for (int row = 0; row < kSteps; ++row)
        for (int column = 0; column <= kSteps; ++column) {
            const double across = 0.5 + (column % 2 == 0 ? 0.5 : -0.5) * column / kSteps;
            QRectF box(QPointF(), size);
            box.moveCenter({bounds.left() + across * bounds.width(),
                            bounds.top() + size.height() + (bounds.height() - size.height()) * row / kSteps});
            const auto holds = [&shape](QPointF corner) { return shape.contains(corner); };
            if (placer.isFree(box) && std::ranges::all_of(std::array{box.center(), box.topLeft(), box.topRight(),
                                                                     box.bottomLeft(), box.bottomRight()},
                                                          holds))
                return box;
        }
    return std::nullopt;
}

} // namespace

PlotMarks marksOf(const ZoneMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    std::vector<ZoneShape> zones;
    for (const ZoneMap::Zone& zone : map.zones) {
        // The pieces of one path leave no seams between them.
        QPainterPath shape;
        shape.setFillRule(Qt::WindingFill);
        for (const ZoneMap::Line& outline : zone.outlines) {
            QPolygonF points = inScene(outline, frame);
            for (QPointF& point : points)
                point = frame.clamped(point);
            shape.addPolygon(points);
            shape.closeSubpath();
        }
        zones.push_back({shape, zoneColour(zone.outcome, zone.depth, style), zone.label});
    }
    std::vector<QPolygonF> limits;
    for (const ZoneMap::Line& line : map.limits)
        for (const QPolygonF& piece : clipPolyline(inScene(line, frame), frame.area())) {
            limits.push_back(simplified(piece));
            placer.avoid(limits.back());
        }
    constexpr std::size_t kFew = 100;
    const double radius = (map.dots.size() > kFew ? 0.13 : 0.22) * style.em();
    std::vector<ZoneMap::Dot> dots;
    for (const ZoneMap::Dot& dot : map.dots)
        if (const QPointF at = frame.toScene(dot.at); frame.shows(at))
            dots.push_back({at, dot.passed});

    const auto lettering = [zones, style](LabelPlacer& room) -> Drawing {
        std::vector<std::pair<TextBlock, QRectF>> labels;
        for (const ZoneShape& zone : zones) {
            const TextBlock text(zone.label, style.scaledFont(0.85));
            if (const auto box = zone.label.isEmpty() ? std::nullopt : placeInZone(zone.shape, text.size(), room)) {
                room.reserve(*box);
                labels.emplace_back(text, *box);
            }
        }
        return [labels, style](QPainter& painter) {
            for (const auto& [text, box] : labels)
                text.draw(painter, box, Qt::AlignCenter, style.text);
        };
    };
    return {.ground =
                [zones, limits, dots, radius, style, area = frame.area()](QPainter& painter) {
                    painter.fillRect(area, style.background);
                    for (const ZoneShape& zone : zones)
                        painter.fillPath(zone.shape, zone.colour);
                    painter.setPen(limitPen(style));
                    for (const QPolygonF& line : limits)
                        painter.drawPolyline(line);
                    for (const ZoneMap::Dot& dot : dots)
                        drawStudyDot(painter, dot.at, dot.passed, radius, style);
                },
            .lettering = lettering};
}

} // namespace beplan::ui
