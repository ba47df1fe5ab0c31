#pragma once
// Solves a DesignProblem: a rough search over n1, a precise one at the best few, and a verification of each.

#include "core/search/design_problem.h"
#include "core/search/sample_size.h"

namespace beplan {

struct OptimalDesign {
    Plan plan;       ///< its levels and its futility bound or threshold rounded to five decimals
    DesignCost cost; ///< computed afresh at kVerificationTolerance
    WorstCase anyCv; ///< its largest type I error at any CV, in any of the held tests
};

inline constexpr double kVerificationTolerance = 1e-6;
/// No design is sought where a single stage would need more subjects than this.
inline constexpr int kLargestOptimised = 1000;

/// Throws InputError.
Sought<OptimalDesign> optimiseDesign(const DesignProblem& problem, const Control& control = {});

} // namespace beplan
