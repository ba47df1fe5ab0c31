#pragma once
// The dashes, shapes and hatchings that carry a chart's meaning where colour cannot.

#include "ui/charts/plain_text.h"
#include "ui/charts/theme.h"

#include <QPainter>

namespace beplan::ui {

/// That of its style, in the shade of its place in its family.
QColor curveColour(const LinePlot& plot, const Curve& curve, const ChartStyle& style);
QPen curvePen(SeriesStyle series, CurveKind kind, const ChartStyle& style);
/// A design's shape: filled on a main curve, hollow on a secondary one.
void drawCurveSymbol(QPainter& painter, QPointF at, SeriesStyle series, CurveKind kind, const ChartStyle& style);
void drawCurveSample(QPainter& painter, const QRectF& box, SeriesStyle series, CurveKind kind, const ChartStyle& style);

/// A stretch on which a design falls short is a thin, pale line with crosses on it.
QPen shortfallPen(const QColor& colour, const ChartStyle& style);
void drawShortfallCross(QPainter& painter, QPointF at, const QColor& colour, const ChartStyle& style);
void drawBand(QPainter& painter, const QPolygonF& shape, QColor colour);

/// Text on a ground through which the data show faintly.
void drawLabel(QPainter& painter, const TextBlock& text, const QRectF& box, const QColor& colour,
               const ChartStyle& style);

double markerRadius(const ChartStyle& style);
void drawMarker(QPainter& painter, QPointF at, const Marker& marker, const ChartStyle& style);

/// Fills shapes with an outcome's colour and hatching.
void drawOutcome(QPainter& painter, const std::vector<QPolygonF>& shapes, Outcome outcome, const ChartStyle& style);
/// A shaded acceptance range, with a dashed line at each x of `limits`.
void drawLimits(QPainter& painter, const QRectF& band, const std::vector<double>& limits, const ChartStyle& style);
/// Of a row's interval and verdict: that of passing or failing, in a shade that suits text.
QColor verdictColour(const IntervalPlot::Row& row, const ChartStyle& style);
/// Lines that show on any colour of a heat map.
void drawBorder(QPainter& painter, const std::vector<QPolygonF>& lines, const ChartStyle& style);
QColor zoneColour(Outcome outcome, double depth, const ChartStyle& style);
/// A simulated study: a disc if it passed, and a cross if not. Many are drawn smaller than few.
void drawStudyDot(QPainter& painter, QPointF at, bool passed, double radius, const ChartStyle& style);
QPen limitPen(const ChartStyle& style);
/// Where no category leads by enough to count.
QColor levelColour(const ChartStyle& style);

/// Greys cannot tell the categories of a map apart: there all have one shade, and each its symbol.
QColor categoryColour(SeriesStyle series, const ChartStyle& style);
void drawCategorySymbol(QPainter& painter, QPointF at, SeriesStyle series, const ChartStyle& style);
/// Cells that nobody has won are grey; those that nobody can win are also hatched.
QColor unwonColour(const ChartStyle& style);
void drawUnwonHatching(QPainter& painter, const std::vector<QPolygonF>& shapes, const ChartStyle& style);

} // namespace beplan::ui
