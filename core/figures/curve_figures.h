#pragma once
// Charts with a curve for each design.

#include "core/figures/charts.h"

namespace beplan {

enum class CurveQuantity { Power, MeanN, TypeOneError };
enum class CurveAxis { Cv, Ratio, Size };

Figure curveFigure(const ChartInput& input, CurveQuantity quantity, CurveAxis axis);

/// The limits of every regulator that scales, and of the study's own if it is a custom one.
Figure limitsFigure(const ChartInput& input);

} // namespace beplan
