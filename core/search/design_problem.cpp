#include "core/search/design_problem.h"

namespace beplan {

std::vector<HeldTest> DesignProblem::heldTests() const {
    std::vector<HeldTest> tests{{plan.rule}};
    for (const HeldTest& test : alsoHeld)
        if (std::ranges::count(tests, test) == 0)
            tests.push_back(test);
    return tests;
}

Probability HeldPoint::errorOf(const Plan& plan, const EngineSettings& settings) const {
    const Scenario scenario = Scenario::ofReferenceCv(cv, test.varianceRatio);
    return Evaluator(plan.under(test.rule), settings).typeOneError(scenario);
}

std::vector<HeldPoint> switchPoints(const DesignProblem& problem) {
    const auto [lowest, highest] = std::ranges::minmax(problem.cvs);
    std::vector<HeldPoint> points;
    for (const HeldTest& test : problem.heldTests())
        if (const double cv = test.rule.scaling.switchCv; test.rule.switches())
            points.push_back({test, problem.holding == Holding::AtAnyCv ? cv : std::clamp(cv, lowest, highest)});
    return points;
}

CostParts partsForSearch(const DesignProblem& problem) {
    const bool peaksSuffice = problem.plan.rule.switches() && problem.holding == Holding::AtAnyCv;
    return peaksSuffice && problem.objective != Objective::XuCost ? CostParts::AtAssumedRatio : CostParts::All;
}

double feasibilityMargin(const DesignCost& cost, const Plan& plan) {
    double margin = cost.powers[cost.leastPower()].value - plan.staging->targetPower;
    for (const Probability& error : cost.typeOneErrors)
        margin = std::min(margin, plan.nominalAlpha + error.error - error.value);
    return margin;
}

} // namespace beplan
