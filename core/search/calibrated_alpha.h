#pragma once
// A table of α by the observed CVwR that holds the level at every true CV and gives up as little power as it can.
// docs/methods.md has the method.

#include "core/design/alpha_table.h"
#include "core/design/plan.h"
#include "core/numerics/control.h"

namespace beplan {

/// Rounded as it is printed, and checked so. Of the scenario only the ratio of the variances matters. The latest
/// answers are remembered. Throws InputError.
AlphaTable calibratedAlphas(const Plan& plan, const Scenario& assumed, const Control& control = {});

void forgetCalibratedAlphas();

} // namespace beplan
