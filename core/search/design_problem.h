#pragma once
// Xu's problem: the α1, α2, futility bound and n1 that minimise a cost while the type I error stays at most nominal,
// and the power at least the target, at every CV of a grid. In two stages with scaling the threshold for a replicate
// stage 2 is chosen in place of the futility bound.

#include "core/search/design_cost.h"
#include "core/search/worst_case.h"

namespace beplan {

/// A rule under which the same levels must hold too, with the ratio of the variances for which they must.
struct HeldTest {
    AcceptanceRule rule;
    double varianceRatio = 1;
    bool operator==(const HeldTest&) const = default;
};

struct DesignProblem {
    Plan plan; ///< its other settings are kept
    std::vector<double> cvs;
    std::vector<int> firstStages; ///< the n1 to choose from; empty: a range that suits the rule and the CVs
    Objective objective = Objective::XuCost;
    bool continuous = false;             ///< the type I error must hold between the CVs too
    Holding holding = Holding::InRegion; ///< of the type I error; cost and power are always those at `cvs`
    std::vector<HeldTest> alsoHeld;      ///< those of a study's other metrics and regulators

    /// The plan's own, for equal variances, and then the others.
    [[nodiscard]] std::vector<HeldTest> heldTests() const;
};

/// A test and a CV at which the type I error is constrained.
struct HeldPoint {
    HeldTest test;
    double cv = 0;

    [[nodiscard]] Probability errorOf(const Plan& plan, const EngineSettings& settings) const;
};

/// Where scaling's type I error peaks, as far as the problem holds the level there.
std::vector<HeldPoint> switchPoints(const DesignProblem& problem);

/// What a search needs at each of its points. Scaling's type I error is dear, and is taken at its peaks alone.
CostParts partsForSearch(const DesignProblem& problem);

/// The least room that any constraint has left: negative if the design is infeasible. The exact engine's error is
/// allowed for the type I error, since a type 2 design's is the nominal level at low CV.
double feasibilityMargin(const DesignCost& cost, const Plan& plan);

} // namespace beplan
