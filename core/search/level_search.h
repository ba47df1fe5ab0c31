#pragma once
// The continuous part of a DesignProblem, for one n1. Cost and constraints are smooth and dear, so each round fits
// parabolas to rough values around the best point, and lets NLopt's COBYLA solve the problem on those.

#include "core/search/design_problem.h"

namespace beplan {

/// α1 and α2 in tenths of the nominal level, and the futility bound or the threshold in steps of 0.02, so that a step
/// of one in any of them has a like effect.
using LevelPoint = std::array<double, 3>;

/// Kept clear of each constraint, so that rounding and the search's own error cannot cross it.
inline constexpr double kClearance = 1.2e-5;

struct LevelTrial {
    int n1 = 0;
    LevelPoint point{};
    std::vector<HeldPoint> peaks; ///< where the type I error is constrained, beside the problem's CVs
    double objective = kInfinity;
    double violation = kInfinity;

    /// A violation of 1e-4 costs as much as a subject or so; only the verification at the end is strict.
    [[nodiscard]] double merit() const { return objective + 2e4 * violation; }
};

/// Where a search begins that has no neighbour to learn from.
LevelTrial firstTrial(const DesignProblem& problem, int n1);
Plan planAt(const DesignProblem& problem, const LevelTrial& trial);

/// The best point found from `start`, with its n1 and peaks. `rigour` is that of its objective and its violation.
LevelTrial searchLevels(const DesignProblem& problem, const CostBasis& basis, const LevelTrial& start, Rigour rigour,
                        const Control& control);

} // namespace beplan
