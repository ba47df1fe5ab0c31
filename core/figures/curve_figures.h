#pragma once
// Charts with a curve for each design.

#include "core/results/evaluation.h"

namespace beplan {

enum class CurveQuantity { Power, MeanN, TypeOneError };
enum class CurveAxis { Cv, Ratio, Size };

Figure curveFigure(const StudyResult& result, std::size_t metric, CurveQuantity quantity, CurveAxis axis,
                   const Control& control);

/// The limits of every regulator that scales, and of the study's own if it is a custom one.
Figure limitsFigure(const Study& study);

} // namespace beplan
