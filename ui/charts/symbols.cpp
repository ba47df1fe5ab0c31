#include "ui/charts/symbols.h"

#include "ui/charts/geometry.h"

#include <QPaintEngine>
#include <QPainterPath>

#include <array>
#include <cmath>
#include <numbers>

namespace beplan::ui {
namespace {

constexpr int kShapeCount = 5;

/// Clockwise from `turn` of a full circle past the top; every other corner lies at `inner` times the radius.
QPolygonF regularShape(QPointF centre, double radius, int corners, double turn = 0, double inner = 1) {
    QPolygonF shape;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (turn + static_cast<double>(corner) / corners);
        shape << centre + radius * (corner % 2 == 0 ? 1 : inner) * QPointF(std::sin(angle), -std::cos(angle));
    }
    return shape;
}

void drawAll(QPainter& painter, const std::vector<QLineF>& lines, const QPen& pen) {
    // One path keeps vector files small; separate lines are faster on screen.
    painter.setPen(pen);
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        painter.drawLines(lines.data(), static_cast<int>(lines.size()));
        return;
    }
    QPainterPath path;
    for (const QLineF& line : lines) {
        path.moveTo(line.p1());
        path.lineTo(line.p2());
    }
    painter.setBrush(Qt::NoBrush);
    painter.drawPath(path);
}

} // namespace

QColor curveColour(const LinePlot& plot, const Curve& curve, const ChartStyle& style) {
    const QColor colour = style.colour(curve.style);
    if (curve.kind == CurveKind::Individual)
        return blend(colour, style.background, 0.55);
    QStringList members;
    for (const Curve& other : plot.curves) {
        if (other.style == curve.style && !other.member.isEmpty() && !members.contains(other.member))
            members << other.member;
    }
    if (curve.member.isEmpty() || members.size() < 2)
        return colour;
    const double place = 2.0 * members.indexOf(curve.member) / (members.size() - 1.0) - 1;
    if (style.mode == ColourMode::Greyscale)
        return blend(style.background, style.text, 0.66 + 0.34 * place);
    return place < 0 ? blend(colour, style.background, -0.5 * place) : blend(colour, style.text, 0.6 * place);
}

QPen curvePen(SeriesStyle series, CurveKind kind, const ChartStyle& style) {
    static const std::array<QList<qreal>, 4> kDashes{{{}, {7, 1.6}, {6, 1.4, 1.2, 1.4}, {5, 1.2, 1, 1.2, 1, 1.2}}};
    if (kind == CurveKind::Individual)
        return {style.colour(series), 0.085 * style.em(), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    const bool main = kind == CurveKind::Main;
    QPen pen(style.colour(series), (main ? 0.17 : 0.095) * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    const QList<qreal> dashes = main ? kDashes[series.index % kDashes.size()] : QList<qreal>{3, 2.5};
    if (dashes.isEmpty())
        pen.setCapStyle(Qt::RoundCap);
    else
        pen.setDashPattern(dashes);
    return pen;
}

void drawCurveSymbol(QPainter& painter, QPointF at, SeriesStyle series, CurveKind kind, const ChartStyle& style) {
    const bool main = kind != CurveKind::Secondary;
    const double radius = (main ? 0.27 : 0.22) * style.em();
    painter.setPen(QPen(style.colour(series), 0.09 * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(main ? style.colour(series) : style.background);
    switch (series.index % kShapeCount) {
    case 0:
        painter.drawEllipse(at, radius, radius);
        break;
    case 1:
        painter.drawPolygon(regularShape(at, 1.25 * radius, 4, 0.125));
        break;
    case 2:
        painter.drawPolygon(regularShape(at, 1.3 * radius, 3));
        break;
    case 3:
        painter.drawPolygon(regularShape(at, 1.25 * radius, 4));
        break;
    default:
        painter.drawPolygon(regularShape(at, 1.3 * radius, 3, 0.5));
    }
}

void drawCurveSample(QPainter& painter, const QRectF& box, SeriesStyle series, CurveKind kind,
                     const ChartStyle& style) {
    // Each half starts its dashes so that the symbol does not hide the gaps.
    QPen pen = curvePen(series, kind, style);
    pen.setCapStyle(Qt::FlatCap);
    if (pen.style() != Qt::SolidLine)
        pen.setDashOffset(std::max(0.0, pen.dashPattern().first() - 3));
    painter.setPen(kind == CurveKind::Points ? QPen(Qt::NoPen) : pen);
    painter.drawLine(box.center(), QPointF(box.left(), box.center().y()));
    painter.drawLine(box.center(), QPointF(box.right(), box.center().y()));
    drawCurveSymbol(painter, box.center(), series, kind, style);
}

QPen shortfallPen(const QColor& colour, const ChartStyle& style) {
    return {blend(colour, style.background, 0.55), 0.085 * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin};
}

void drawShortfallCross(QPainter& painter, QPointF at, const QColor& colour, const ChartStyle& style) {
    const QPointF falling = QPointF(0.26, 0.26) * style.em();
    const QPointF rising(falling.x(), -falling.y());
    drawAll(painter, {{at - falling, at + falling}, {at - rising, at + rising}},
            QPen(colour, 0.12 * style.em(), Qt::SolidLine, Qt::FlatCap));
}

void drawBand(QPainter& painter, const QPolygonF& shape, QColor colour) {
    colour.setAlphaF(0.22F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(shape);
}

void drawLabel(QPainter& painter, const TextBlock& text, const QRectF& box, const QColor& colour,
               const ChartStyle& style) {
    QColor ground = style.background;
    ground.setAlphaF(0.85F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ground);
    painter.drawRoundedRect(box, 0.2 * style.em(), 0.2 * style.em());
    text.draw(painter, box, Qt::AlignCenter, colour);
}

double markerRadius(const ChartStyle& style) {
    return (style.detail == ChartDetail::Full ? 0.58 : 0.46) * style.em();
}

void drawMarker(QPainter& painter, QPointF at, const Marker& marker, const ChartStyle& style) {
    const QColor ink = marker.style ? style.colour(*marker.style) : style.text;
    const double radius = markerRadius(style);
    painter.setBrush(style.background);
    if (marker.kind == MarkerKind::Crossing) {
        painter.setPen(QPen(ink, 0.26 * radius, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        painter.drawPolygon(regularShape(at, 0.85 * radius, 4));
        return;
    }
    if (marker.kind == MarkerKind::Extreme) {
        const QPolygonF star = regularShape(at, 1.05 * radius, 10, 0, 0.45);
        painter.setPen(QPen(style.background, 0.35 * radius, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolygon(star);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPolygon(star);
        return;
    }
    painter.setPen(Qt::NoPen);
    painter.drawEllipse(at, radius, radius);
    painter.setPen(QPen(ink, 0.22 * radius));
    painter.drawEllipse(at, 0.72 * radius, 0.72 * radius);
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawEllipse(at, 0.32 * radius, 0.32 * radius);
}

void drawOutcome(QPainter& painter, const std::vector<QPolygonF>& shapes, Outcome outcome, const ChartStyle& style) {
    const QColor fill = style.colour(outcome);
    const bool rising =
        outcome == Outcome::FailedStage1 || outcome == Outcome::FailedReplicate || outcome == Outcome::Stopped;
    const bool falling = outcome == Outcome::FailedStage2 || outcome == Outcome::Stopped;
    painter.setBrush(fill);
    painter.setPen(style.mode == ColourMode::Greyscale ? QPen(style.muted, 0.04 * style.em()) : QPen(Qt::NoPen));
    std::vector<QLineF> hatching;
    const auto hatch = [&](const QPolygonF& shape, HatchDirection direction) {
        std::ranges::copy(hatchLines(shape, direction, 0.55 * style.em()), std::back_inserter(hatching));
    };
    for (const QPolygonF& shape : shapes) {
        painter.drawPolygon(shape);
        if (style.detail == ChartDetail::Tiny)
            continue;
        if (rising)
            hatch(shape, HatchDirection::Rising);
        if (falling)
            hatch(shape, HatchDirection::Falling);
    }
    const QColor ink = qGray(fill.rgb()) < 160 ? blend(fill, Qt::white, 0.6) : blend(fill, Qt::black, 0.45);
    if (!hatching.empty())
        drawAll(painter, hatching, QPen(ink, 0.07 * style.em(), Qt::SolidLine, Qt::FlatCap));
}

void drawLimits(QPainter& painter, const QRectF& band, const std::vector<double>& limits, const ChartStyle& style) {
    QColor wash = style.muted;
    wash.setAlphaF(0.13F);
    painter.fillRect(band, wash);
    painter.setPen(QPen(style.muted, 0.1 * style.em(), Qt::DashLine, Qt::FlatCap));
    for (const double x : limits)
        painter.drawLine(QLineF(x, band.top(), x, band.bottom()));
}

QColor verdictColour(const IntervalPlot::Row& row, const ChartStyle& style) {
    // What is still undecided must not look passed.
    if (!row.outcome)
        return row.verdict.isEmpty() ? style.colour(SeriesStyle{}) : style.text;
    if (row.outcome == Outcome::Stopped)
        return style.muted;
    if (row.outcome == Outcome::PassedReplicate)
        return style.colour(SeriesStyle{2});
    const bool passed = row.outcome == Outcome::PassedStage1 || row.outcome == Outcome::PassedStage2;
    return style.colour(SeriesStyle{passed ? 0 : 1});
}

void drawBorder(QPainter& painter, const std::vector<QPolygonF>& lines, const ChartStyle& style) {
    for (const QPen& pen : {QPen(style.background, 0.34 * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin),
                            QPen(style.text, 0.17 * style.em(), Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin)}) {
        painter.setPen(pen);
        for (const QPolygonF& line : lines)
            painter.drawPolyline(line);
    }
}

QColor zoneColour(Outcome outcome, double depth, const ChartStyle& style) {
    return blend(style.background, style.colour(outcome),
                 (style.dark ? 0.12 : 0.15) + (style.dark ? 0.45 : 0.5) * depth);
}

void drawStudyDot(QPainter& painter, QPointF at, bool passed, double radius, const ChartStyle& style) {
    if (passed) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(blend(style.text, style.colour(Outcome::PassedStage1), 0.35));
        painter.drawEllipse(at, radius, radius);
        return;
    }
    const QColor red = style.mode == ColourMode::Greyscale ? style.text
                       : style.dark                        ? QColor(0xff8a80)
                                                           : QColor(0xb3141c);
    painter.setPen(QPen(red, 0.65 * radius, Qt::SolidLine, Qt::RoundCap));
    for (const double slope : {-1, 1})
        painter.drawLine(at - 1.1 * radius * QPointF(1, slope), at + 1.1 * radius * QPointF(1, slope));
}

QPen limitPen(const ChartStyle& style) {
    return {style.text, 0.09 * style.em(), Qt::DashLine, Qt::FlatCap};
}

QColor levelColour(const ChartStyle& style) {
    return blend(style.background, style.muted, 0.12);
}

QColor categoryColour(SeriesStyle series, const ChartStyle& style) {
    return style.mode == ColourMode::Greyscale ? blend(style.background, style.text, 0.42) : style.colour(series);
}

void drawCategorySymbol(QPainter& painter, QPointF at, SeriesStyle series, const ChartStyle& style) {
    if (style.mode == ColourMode::Greyscale)
        drawCurveSymbol(painter, at, series, series.index < kShapeCount ? CurveKind::Main : CurveKind::Secondary,
                        style);
}

QColor unwonColour(const ChartStyle& style) {
    return blend(style.background, style.text, 0.07);
}

void drawUnwonHatching(QPainter& painter, const std::vector<QPolygonF>& shapes, const ChartStyle& style) {
    std::vector<QLineF> hatching;
    for (const QPolygonF& shape : shapes)
        std::ranges::copy(hatchLines(shape, HatchDirection::Rising, 0.55 * style.em()), std::back_inserter(hatching));
    if (!hatching.empty())
        drawAll(painter, hatching,
                QPen(blend(style.background, style.text, 0.45), 0.07 * style.em(), Qt::SolidLine, Qt::FlatCap));
}

} // namespace beplan::ui
