#pragma once

#include "core/design/plan.h"

// The choice between two candidates after stage 1: the one whose estimate lies nearer to 100% goes on.

namespace beplan {

/// Of the two candidates' estimates, which share the reference.
inline double candidatesCorrelation(const Scenario& scenario) {
    return 1 / (1 + scenario.varianceRatio());
}

/// For a study of one metric.
double chanceOfChoosingFirst(const Plan& plan, const Scenario& scenario);

} // namespace beplan
