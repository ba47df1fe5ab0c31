#pragma once

#include "core/design/characteristics.h"
#include "core/exact/staged/depth.h"
#include "core/numerics/control.h"

namespace beplan::exact {

/// The characteristics of a design whose size or final test depends on stage 1's estimate as well as on its variance.
Characteristics characteristicsOverPlane(const TwoStageScheme& scheme, const Scenario& scenario, double tolerance,
                                         Depth depth, const Control& control);

} // namespace beplan::exact
