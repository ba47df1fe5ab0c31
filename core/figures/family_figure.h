#pragma once

#include "core/figures/charts.h"

namespace beplan {

/// A chart of curves once for each value of the input's family, all in one figure. Only main curves are kept, and only
/// the guides that all members share. Throws InputError.
Figure familyFigure(const Chart& chart, const ChartInput& input);

} // namespace beplan
