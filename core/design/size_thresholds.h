#pragma once

#include "core/design/tost_power.h"
#include "core/numerics/df_curve.h"

#include <memory>

namespace beplan {

/// What a re-estimated sample size has to achieve.
struct PowerGoal {
    double alpha = 0;
    Interval limits; ///< logarithmic, like the mean
    double mean = 0;
    double target = 0;
    PowerMethod method = PowerMethod::Exact;
    DfCurve::Domain domain = DfCurve::Domain::Whole;
    bool operator==(const PowerGoal&) const = default;
};

/// For every df, the standard error up to which the goal is met. N is a step function of the variance, and these are
/// its steps; they do not depend on n1 or on the true CV, so all points of a map share one curve.
std::shared_ptr<const DfCurve> standardErrorThresholds(const PowerGoal& goal);

/// t(α, df), shared likewise.
std::shared_ptr<const DfCurve> criticalValues(double alpha, DfCurve::Domain domain);

} // namespace beplan
