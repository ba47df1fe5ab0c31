#pragma once

#include "core/figures/charts.h"

namespace beplan {

/// A scaled design's α against the observed CVwR under each policy, above the type I error that each gives.
Figure alphaPoliciesFigure(const ChartInput& input);
/// The power under each policy.
Figure powerByPolicyFigure(const ChartInput& input);

} // namespace beplan
