#pragma once
// Clipping is done on coordinates, because Qt 6.4's SVG generator ignores clip paths.

#include "core/numerics/interval.h"

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <span>
#include <vector>

namespace beplan::ui {

bool isFinite(QPointF point);
std::optional<QLineF> clipLine(const QLineF& line, const QRectF& bounds);
/// The pieces of a polyline that lie within `bounds`. A point that is not finite is a gap.
std::vector<QPolygonF> clipPolyline(const QPolygonF& points, const QRectF& bounds);

/// A polyline of finite points, with what lies outside `bounds` moved onto their border: the edge of a clipped fill.
QPolygonF pressedInto(const QPolygonF& line, const QRectF& bounds);
/// Without the points that make no visible bend.
QPolygonF simplified(const QPolygonF& line);

double lengthOf(const QPolygonF& line);
/// The part of a polyline between two distances from its start.
QPolygonF partOf(const QPolygonF& line, Interval distances);
/// At least one point, and about `spacing` between them, evenly along a polyline.
std::vector<QPointF> pointsAlong(const QPolygonF& line, double spacing);

enum class HatchDirection { Rising, Falling };

/// Diagonals within a polygon, `spacing` apart along x. They line up between polygons.
std::vector<QLineF> hatchLines(const QPolygonF& polygon, HatchDirection direction, double spacing);

/// The borders of cells with these centres: one more than there are centres, or none.
std::vector<double> cellEdges(std::span<const double> centres);
/// From the first centre to the last; the width of its cell if there is only one, and empty if there is none.
Interval spanOf(std::span<const double> centres);

} // namespace beplan::ui
