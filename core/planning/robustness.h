#pragma once

// What becomes of a study's power if its assumptions are off, or come from an earlier study. These throw InputError.

#include "core/design/cv_estimates.h"
#include "core/design/findings.h"
#include "core/planning/results.h"

namespace beplan {

/// Every α stays as it is settled.
Sensitivity findSensitivity(const Varied& varied, double floor, const EngineSettings& settings,
                            const Control& control = {});

/// The assumptions of all its metrics are the earlier study's estimates.
Probability expectedPower(const Protocol& protocol, const Uncertainty& uncertainty, const EngineSettings& settings,
                          const Control& control = {});

/// The smallest total in equal sequences, or n1, from the regulators' minimum on, whose expected power reaches the
/// study's target. With an uncertain ratio no size gives more than the chance that the ratio lies within the limits.
Sought<SampleSize> findAssuredSize(const Study& study, const Design& design, const Uncertainty& uncertainty,
                                   const Control& control = {});

} // namespace beplan
