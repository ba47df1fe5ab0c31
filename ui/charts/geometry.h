#pragma once
// Clipping is done on coordinates, because Qt 6.4's SVG generator ignores clip paths.

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <optional>
#include <vector>

namespace beplan::ui {

bool isFinite(QPointF point);
std::optional<QLineF> clipLine(const QLineF& line, const QRectF& bounds);
/// The pieces of a polyline that lie within `bounds`. A point that is not finite is a gap.
std::vector<QPolygonF> clipPolyline(const QPolygonF& points, const QRectF& bounds);

enum class HatchDirection { Rising, Falling };

/// Diagonals within a polygon, `spacing` apart along x. They line up between polygons.
std::vector<QLineF> hatchLines(const QPolygonF& polygon, HatchDirection direction, double spacing);

/// Where `field`, given on the grid xs × ys row by row, crosses `level`: marching squares, skipping any with a NaN.
std::vector<QLineF> contourLines(const std::vector<double>& xs, const std::vector<double>& ys,
                                 const std::vector<double>& field, double level);

/// The borders of cells with these centres: one more than there are centres, or none.
std::vector<double> cellEdges(const std::vector<double>& centres);

} // namespace beplan::ui
