#pragma once
// The α of two stages with scaling, found for the n1 in hand.

#include "core/design/plan.h"
#include "core/numerics/control.h"

namespace beplan {

/// A two-stage plan with the levels that its policy gives; the policy stays. For the worst case both stages get the
/// largest α of four decimals that holds the nominal level at any CV, both for equal variances and for their
/// assumed ratio. The latest answers are remembered. Throws InputError.
Plan withSettledLevels(Plan plan, const Scenario& assumed, const Control& control);

void forgetStagedAlphas();

} // namespace beplan
