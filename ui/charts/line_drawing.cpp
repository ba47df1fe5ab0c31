#include "ui/charts/geometry.h"
#include "ui/charts/plot_drawings.h"
#include "ui/charts/symbols.h"

#include <cmath>

namespace beplan::ui {
namespace {

/// One outline for each unbroken run of the band, cut to the plot area.
std::vector<QPolygonF> bandShapes(const Curve& curve, const PlotFrame& frame) {
    std::vector<QPolygonF> shapes;
    Curve lower{.stepped = curve.stepped};
    Curve upper = lower;
    const std::size_t count = std::min(curve.band.size(), curve.points.size());
    for (std::size_t at = 0; at <= count; ++at) {
        if (at < count && isFinite(curve.points[at]) && std::isfinite(curve.band[at].width())) {
            lower.points.emplace_back(curve.points[at].x(), curve.band[at].lower);
            upper.points.emplace_back(curve.points[at].x(), curve.band[at].upper);
            continue;
        }
        if (lower.points.size() > 1) {
            QPolygonF outline = pressedInto(sceneLineOf(lower, frame), frame.area());
            std::reverse(outline.begin(), outline.end());
            shapes.push_back(outline << pressedInto(sceneLineOf(upper, frame), frame.area()));
        }
        lower.points.clear();
        upper.points.clear();
    }
    return shapes;
}

/// A strip of the plot area in which a curve either falls short or does not.
struct CurveStrip {
    QRectF bounds;
    bool fallsShort = false;
};

std::vector<CurveStrip> stripsOf(const Curve& curve, const PlotFrame& frame) {
    const QRectF& area = frame.area();
    std::vector<double> cuts{area.left(), area.right()};
    for (const Interval stretch : curve.shortfalls) {
        for (const double x : {frame.toX(stretch.lower), frame.toX(stretch.upper)}) {
            if (area.left() < x && x < area.right())
                cuts.push_back(x);
        }
    }
    std::ranges::sort(cuts);
    std::vector<CurveStrip> strips;
    for (std::size_t at = 1; at < cuts.size(); ++at) {
        const QRectF bounds(QPointF(cuts[at - 1], area.top()), QPointF(cuts[at], area.bottom()));
        if (bounds.width() > 0)
            strips.push_back({bounds, fallsShortAt(curve, frame.toValue(bounds.center()).x())});
    }
    return strips;
}

struct InkedPoint {
    QPointF at;
    QColor colour;
};

} // namespace

QPolygonF sceneLineOf(const Curve& curve, const PlotFrame& frame) {
    QPolygonF line;
    for (const QPointF& point : curve.points) {
        const QPointF next = frame.toScene(point);
        if (curve.stepped && !line.isEmpty() && isFinite(next))
            line << QPointF(next.x(), line.last().y());
        line << next;
    }
    return line;
}

PlotMarks marksOf(const LinePlot& plot, const PlotFrame& frame, const ChartStyle& style, LabelPlacer& placer) {
    PlotMarks marks;
    std::vector<std::pair<QPolygonF, QColor>> bands;
    std::vector<InkedPoint> crosses;
    std::vector<InkedPoint> dots;
    for (const Curve& curve : plot.curves) {
        const QColor colour = curveColour(plot, curve, style);
        for (QPolygonF& shape : bandShapes(curve, frame))
            bands.emplace_back(std::move(shape), colour);
        const QPolygonF line = sceneLineOf(curve, frame);
        if (curve.kind == CurveKind::Individual) {
            for (const QPointF& point : line) {
                if (frame.shows(point))
                    dots.push_back({point, colour});
            }
        }
        if (curve.kind == CurveKind::Points)
            continue;
        QPen pen = curvePen(curve.style, curve.kind, style);
        pen.setColor(colour);
        for (const CurveStrip& strip : stripsOf(curve, frame)) {
            for (QPolygonF& piece : clipPolyline(line, strip.bounds)) {
                placer.avoid(piece);
                if (strip.fallsShort && curve.kind == CurveKind::Main) {
                    for (const QPointF& point : pointsAlong(piece, 1.25 * style.em()))
                        crosses.push_back({point, colour});
                }
                marks.strokes.push_back({std::move(piece), strip.fallsShort ? shortfallPen(colour, style) : pen});
            }
        }
    }
    marks.ground = [bands = std::move(bands), dots = std::move(dots), em = style.em()](QPainter& painter) {
        for (const auto& [shape, colour] : bands)
            drawBand(painter, shape, colour);
        painter.setPen(Qt::NoPen);
        for (const InkedPoint& dot : dots) {
            painter.setBrush(dot.colour);
            painter.drawEllipse(dot.at, 0.19 * em, 0.19 * em);
        }
    };
    marks.lettering = [crosses = std::move(crosses), style](LabelPlacer& /*placer*/) -> Drawing {
        return [crosses, style](QPainter& painter) {
            for (const InkedPoint& cross : crosses)
                drawShortfallCross(painter, cross.at, cross.colour, style);
        };
    };
    return marks;
}

} // namespace beplan::ui
