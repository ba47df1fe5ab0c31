#pragma once
// Welch's test for two parallel groups in a single stage. In polar coordinates of the two groups' chi variables, the
// angle fixes Welch's df and the scale of SE, and the radius is an independent chi variable on n − 2 df. So the
// probability of passing is an integral over the angle of the power of an ordinary TOST.

#include "core/design/characteristics.h"
#include "core/design/sampling_law.h"

namespace beplan::exact {

/// `df` has each group's, at least 1. The error is at most `tolerance` unless the result says otherwise.
Probability welchPassProbability(Limits limits, double alpha, DegreesOfFreedom df, const Scenario& scenario,
                                 double tolerance);

} // namespace beplan::exact
