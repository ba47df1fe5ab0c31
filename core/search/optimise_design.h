#pragma once
// Xu's problem: the α1, α2, futility bound and n1 that minimise a cost while the type I error stays at most nominal,
// and the power at least the target, at every CV of a grid. Each n1 is solved by NLopt's COBYLA.

#include "core/search/design_cost.h"
#include "core/search/sample_size.h"
#include "core/search/worst_case.h"

namespace beplan {

enum class Objective { XuCost, ExpectedN };

struct DesignProblem {
    Plan plan; ///< its other settings are kept
    std::vector<double> cvs;
    std::vector<int> firstStages; ///< the n1 to choose from; empty: a range that suits the rule and the CVs
    Objective objective = Objective::XuCost;
    bool continuous = false;             ///< the type I error must hold between the CVs too
    Holding holding = Holding::InRegion; ///< of the type I error; cost and power are always those at `cvs`
};

struct OptimalDesign {
    Plan plan;       ///< its levels and bound rounded to five decimals
    DesignCost cost; ///< computed afresh at kVerificationTolerance
    WorstCase anyCv; ///< its largest type I error at any CV
};

inline constexpr double kVerificationTolerance = 1e-7;

/// Whether it is a two-stage design of type 1 or 2.
bool canBeOptimised(const Plan& plan);

/// Throws InputError.
std::variant<OptimalDesign, NotReachable> optimiseDesign(const DesignProblem& problem, const Control& control = {});

double objectiveValue(const DesignCost& cost, Objective objective);

/// The least room that any constraint has left: negative if the design is infeasible. The exact engine's error is
/// allowed for the type I error, since a type 2 design's is the nominal level at low CV.
double feasibilityMargin(const DesignCost& cost, const Plan& plan);

} // namespace beplan
