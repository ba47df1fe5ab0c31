#pragma once
// The dashes, shapes and hatchings that carry a chart's meaning where colour cannot.

#include "ui/charts/theme.h"

#include <QPainter>

namespace beplan::ui {

QPen curvePen(SeriesStyle series, CurveKind kind, const ChartStyle& style);
/// A design's shape: filled on a main curve, hollow on a secondary one.
void drawCurveSymbol(QPainter& painter, QPointF at, SeriesStyle series, CurveKind kind, const ChartStyle& style);
void drawCurveSample(QPainter& painter, const QRectF& box, SeriesStyle series, CurveKind kind, const ChartStyle& style);

double markerRadius(const ChartStyle& style);
void drawMarker(QPainter& painter, QPointF at, const Marker& marker, const ChartStyle& style);

/// Fills shapes with an outcome's colour and hatching.
void drawOutcome(QPainter& painter, const std::vector<QPolygonF>& shapes, Outcome outcome, const ChartStyle& style);
/// A shaded acceptance range, with a dashed line at each x of `limits`.
void drawLimits(QPainter& painter, const QRectF& band, const std::vector<double>& limits, const ChartStyle& style);
/// Lines that show on any cell of a heat map.
void drawContour(QPainter& painter, const std::vector<QLineF>& lines, const ChartStyle& style);

} // namespace beplan::ui
