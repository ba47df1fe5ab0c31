#pragma once
// The probability of each total, and of passing with it. Small totals are integrated one by one. Further on both
// probabilities are smooth in the size, so a block of rungs is integrated at a few of them and interpolated in between;
// the block's whole probability, which is an integral of its own, checks the result.

#include "core/design/characteristics.h"
#include "core/exact/plane/plane_integral.h"
#include "core/exact/staged/depth.h"
#include "core/numerics/control.h"

namespace beplan::exact {

struct SizeDistribution {
    std::vector<SizeShare> shares; ///< ascending
    double error = 0;              ///< of any sum of them
    double meanError = 0;          ///< of the mean of N that they give
};

/// `going` is the probability of a second stage.
SizeDistribution integrateSizes(const InterimMap& map, PlaneIntegral& integral, double going, double budget,
                                Depth depth, const Control& control);

} // namespace beplan::exact
