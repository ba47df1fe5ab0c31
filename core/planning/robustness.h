#pragma once

// What becomes of a study's power if its assumptions are off.

#include "core/design/cv_estimates.h"
#include "core/design/findings.h"
#include "core/planning/results.h"

namespace beplan {

/// Every α stays as it is settled. Throws InputError.
Sensitivity findSensitivity(const Varied& varied, double floor, const EngineSettings& settings,
                            const Control& control = {});

} // namespace beplan
