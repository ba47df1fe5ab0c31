#include "core/search/design_problem.h"

namespace beplan {

std::vector<HeldTest> DesignProblem::heldTests() const {
    std::vector<HeldTest> tests{{plan.rule, {}}};
    for (const HeldTest& test : alsoHeld)
        if (std::ranges::count(tests, test) == 0)
            tests.push_back(test);
    return tests;
}

Probability HeldPoint::errorOf(const Plan& plan, double tolerance) const {
    const Scenario scenario = test.variances.withCv(cv);
    return Evaluator(plan.under(test.rule), scenario, {.tolerance = tolerance}).typeOneError(scenario);
}

std::vector<HeldPoint> switchPoints(const DesignProblem& problem) {
    const auto [lowest, highest] = std::ranges::minmax(problem.cvs);
    std::vector<HeldPoint> points;
    for (const HeldTest& test : problem.heldTests())
        if (const double cv = test.rule.scaling.switchCv; test.rule.switches())
            points.push_back({test, problem.holding == Holding::AtAnyCv ? cv : std::clamp(cv, lowest, highest)});
    return points;
}

bool canBeOptimised(const Plan& plan) {
    return plan.staging && plan.staging->asksPower() && plan.staging->reestimates() && !plan.staging->combines();
}

Objective usualObjective(const Staging& staging) {
    return staging.replicateAbove ? Objective::Administrations : Objective::XuCost;
}

double objectiveValue(const DesignCost& cost, Objective objective) {
    return objective == Objective::XuCost      ? cost.cost
           : objective == Objective::ExpectedN ? cost.expectedN
                                               : cost.administrations;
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
