#include "core/design/size_thresholds.h"

#include "core/numerics/memo.h"

namespace beplan {

std::shared_ptr<const DfCurve> criticalValues(double alpha, DfCurve::Domain domain) {
    static Memo<std::pair<double, DfCurve::Domain>, std::shared_ptr<const DfCurve>> curves(64);
    return curves.get({alpha, domain},
                      [=] { return std::make_shared<const DfCurve>(studentQuantileCurve(alpha, domain)); });
}

std::shared_ptr<const DfCurve> standardErrorThresholds(const PowerGoal& goal) {
    static Memo<PowerGoal, std::shared_ptr<const DfCurve>> curves(64);
    return curves.get(goal, [&goal] {
        const auto critical = criticalValues(goal.alpha, goal.domain);
        return std::make_shared<const DfCurve>(
            [&](double df) {
                const double t = (*critical)(df);
                return largestStandardError(goal.method, {goal.limits, df, t, t}, goal.mean, goal.target);
            },
            goal.domain);
    });
}

} // namespace beplan
