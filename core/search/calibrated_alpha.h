#pragma once
// A table of α by the observed CVwR that holds the level at every true CV and gives up as little power as it can.
// docs/methods.md has the method.

#include "core/design/alpha_table.h"
#include "core/design/plan.h"
#include "core/numerics/control.h"

namespace beplan {

/// Rounded as it is printed, and checked so for the plan's covered sizes and ratios of the variances. There is one for
/// every plan that has a worst-case α. Throws InputError.
AlphaTable calibratedAlphas(const Plan& plan, const Control& control = {});

} // namespace beplan
