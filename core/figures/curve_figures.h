#pragma once
// Charts with a curve for each design.

#include "core/figures/charts.h"
#include "core/planning/curves.h"

namespace beplan {

enum class CurveQuantity {
    Power,
    MeanN,
    TypeOneError,
    // Of two-stage designs only:
    PassedStageOne,
    PassedStageTwo, ///< among the studies that have one
    DecidedInStageOne,
    Stopped
};

Figure curveFigure(const ChartInput& input, CurveQuantity quantity, CurveAxis axis);

/// Passing in stage 1, and beneath it in stage 2, against the true ratio (Xu et al. 2016, Figures 5 and 6).
Figure stagesFigure(const ChartInput& input);

/// The limits of every regulator that scales, and of the study's own if it is a custom one.
Figure limitsFigure(const ChartInput& input);

} // namespace beplan
