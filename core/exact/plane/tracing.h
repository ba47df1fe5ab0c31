#pragma once

#include "core/exact/plane/tiles.h"

namespace beplan::exact {

/// No standard error above this, and no estimate beyond it, has any probability in a scenario that the checks allow.
inline constexpr double kPlaneExtent = 24;

/// A function of stage 1's result that falls as the standard error rises.
using Surplus = std::function<double(double estimate, double se)>;

/// The border on which `surplus` is zero, wherever that lies above the tiles' lower arcs, with a relative error below
/// `precision`. The tiles lie side by side. The border's corners are looked for on `kinks`; others cost more time.
Border traceBorder(const Surplus& surplus, const Tiles& tiles, std::span<const Stretch> kinks, double precision);

} // namespace beplan::exact
