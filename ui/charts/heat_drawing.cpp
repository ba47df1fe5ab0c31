#include "ui/charts/colour_scale.h"
#include "ui/charts/geometry.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

#include <QPaintEngine>

#include <cmath>
#include <map>

namespace beplan::ui {

Drawing heatDrawing(const HeatMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    const ColourScale colours(map, style);
    const std::vector<double> xEdges = cellEdges(map.xs);
    const std::vector<double> yEdges = cellEdges(map.ys);
    std::map<QRgb, std::vector<QRectF>> cells;
    for (std::size_t at = 0; at < std::min(map.values.size(), map.xs.size() * map.ys.size()); ++at) {
        const std::size_t column = at % map.xs.size();
        const std::size_t row = at / map.xs.size();
        const QRectF cell(frame.clamped(frame.toScene({xEdges[column], yEdges[row + 1]})),
                          frame.clamped(frame.toScene({xEdges[column + 1], yEdges[row]})));
        if (std::isnan(map.values[at]) || !cell.isValid())
            continue;
        std::vector<QRectF>& alike = cells[colours.colour(map.values[at]).rgb()];
        if (!alike.empty() && alike.back().topRight() == cell.topLeft())
            alike.back().setRight(cell.right());
        else
            alike.push_back(cell);
    }

    std::vector<QLineF> contour;
    if (map.border) {
        for (const QLineF& line : contourLines(map.xs, map.ys, map.border->field, map.border->level)) {
            if (const auto visible = clipLine({frame.toScene(line.p1()), frame.toScene(line.p2())}, frame.area())) {
                contour.push_back(*visible);
                placer.avoid(*visible);
            }
        }
    }

    return [cells = std::move(cells), contour = std::move(contour), style](QPainter& painter) {
        // Viewers of vector files show seams between cells that merely touch.
        const double overlap = painter.paintEngine()->type() == QPaintEngine::Raster ? 0 : 0.4;
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(Qt::NoPen);
        for (const auto& [colour, alike] : cells) {
            painter.setBrush(QColor(colour));
            for (const QRectF& cell : alike)
                painter.drawRect(cell.adjusted(-overlap, -overlap, overlap, overlap));
        }
        painter.setRenderHint(QPainter::Antialiasing);
        drawContour(painter, contour, style);
    };
}

} // namespace beplan::ui
