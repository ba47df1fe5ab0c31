#pragma once
// The criteria by which Xu et al. (2016) judge a two-stage design over a range of CVs.

#include "core/design/findings.h"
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

enum class CostParts {
    All,
    AtAssumedRatio ///< without Xu's cost and the type I errors
};

DesignCost designCost(const Plan& plan, const CostBasis& basis, const EngineSettings& settings = {},
                      const Control& control = {}, CostParts parts = CostParts::All);

/// How the studies of a design end when the metric whose CV is varied has a given truth.
struct CostModel {
    std::function<Characteristics(const Scenario&)> outcomes;
    std::function<Characteristics(const Scenario&)> sizes; ///< of which the passes are not read
    std::function<Probability(const Scenario&)> typeOneError;
};

/// The same for a whole study in the plan's design.
DesignCost studyCost(const Plan& plan, const CostBasis& basis, const CostModel& model, const Control& control,
                     CostParts parts = CostParts::All);

} // namespace beplan
