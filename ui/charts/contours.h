#pragma once
// Smooth contours through values on a grid.

#include "core/numerics/interval.h"

#include <QPolygonF>

#include <vector>

namespace beplan::ui {

struct Surface {
    std::vector<double> xs; ///< ascending
    std::vector<double> ys;
    std::vector<double> values; ///< values[row * xs.size() + column]
};

/// The nodes within `range`, its ends, and enough points between these for none to lie over `step` from the next.
std::vector<double> subdivided(const std::vector<double>& nodes, Interval range, double step);

/// `surface` on another grid, by the monotone cubic of Fritsch and Butland (SIAM J Sci Stat Comput 1984; 5: 300–304)
/// along each axis. It keeps the value of each node and never overshoots, so a contour passes between two neighbouring
/// nodes exactly if they lie on its two sides. A node without a finite value takes that of the nearest with one; if
/// there is none, the result is empty.
Surface resampled(Surface surface, std::vector<double> xs, std::vector<double> ys);

/// The part of a surface that lies above a level.
struct Region {
    std::vector<QPolygonF> outlines; ///< closed, to be filled by the odd-even rule
    std::vector<QPolygonF> contours; ///< the outlines without the grid's rim, where they have NaN points
};

/// By marching squares. The levels must ascend, and the surface's values be finite.
std::vector<Region> regionsAbove(const Surface& surface, const std::vector<double>& levels);

} // namespace beplan::ui
