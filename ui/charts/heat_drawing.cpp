#include "core/document/text.h"
#include "ui/charts/colour_scale.h"
#include "ui/charts/contour_drawing.h"
#include "ui/charts/contours.h"
#include "ui/charts/geometry.h"
#include "ui/charts/map_grid.h"
#include "ui/charts/smooth_map.h"

#include <QPainterPath>

#include <cmath>

namespace beplan::ui {
PlotMarks marksOf(const HeatMap& map, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    const SmoothMap smooth({map.xs, map.ys}, frame, style.em());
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
                [whole, base = colours.colour(least), bands = std::move(bands), holes = smooth.holes(map.values),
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
