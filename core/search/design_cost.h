#pragma once
// The criteria by which Xu et al. (2016) judge a two-stage design over a range of CVs.

#include "core/search/evaluator.h"

namespace beplan {

/// The CVs, the goal, and the fixed designs that a two-stage design is measured against.
class CostBasis {
public:
    /// Takes the limits, the groups, the assumed ratio (95% if it is observed) and the target power from the rule.
    CostBasis(const Plan& plan, std::vector<double> cvs);

    [[nodiscard]] const std::vector<double>& cvs() const { return cvs_; }
    /// The smallest size in the layout of stage 1, odd allowed, whose shifted-t power reaches the target at each CV.
    [[nodiscard]] const std::vector<int>& fixedSizes() const { return fixedSizes_; }
    [[nodiscard]] double ratio() const { return ratio_; }

private:
    std::vector<double> cvs_;
    std::vector<int> fixedSizes_;
    double ratio_;
};

struct DesignCost {
    /// With D = E[N] − n(fixed): the mean of D² where D > 1 and of D elsewhere, over the ratios 0.70, 0.75, … 1.00 and
    /// the CVs. A subject of a stage 2 that has changed to a replicate layout counts twice.
    double cost = 0;
    double nDifference = 0;                 ///< the mean of D
    double expectedN = 0;                   ///< the mean of E[N] over the CVs, at the assumed ratio
    double administrations = 0;             ///< likewise
    std::vector<Probability> typeOneErrors; ///< one for each CV
    std::vector<Probability> powers;
    std::vector<double> unpowered; ///< the chance that stage 1 is not decided at the nominal level

    [[nodiscard]] std::size_t worstError() const;
    [[nodiscard]] std::size_t leastPower() const;
};

enum class CostParts {
    All,
    AtAssumedRatio ///< without Xu's cost and the type I errors
};

DesignCost designCost(const Plan& plan, const CostBasis& basis, const EngineSettings& settings = {},
                      const Control& control = {}, CostParts parts = CostParts::All);

/// The CVs from one end to the other in steps of at most 0.05, as Xu et al. take them.
std::vector<double> costGrid(Interval cvs);

} // namespace beplan
