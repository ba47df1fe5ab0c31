#include "core/search/sensitivity.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"
#include "core/search/adjust_alpha.h"

namespace beplan {
namespace {

/// The first point, going by `factor` from `start` within `range`, at which the surplus of power turns negative.
std::optional<double> firstCrossing(const Function& surplus, double start, double factor, Interval range,
                                    double precision) {
    for (FunctionPoint near{start, surplus(start)};;) {
        const double x = std::clamp(near.x * factor, range.lower, range.upper);
        if (x == near.x)
            return std::nullopt;
        const FunctionPoint far{x, surplus(x)};
        if (far.value < 0)
            return findRoot(surplus, near, far, precision);
        near = far;
    }
}

} // namespace

Evaluator resized(const Evaluator& evaluator, int subjects, const Scenario& scenario) {
    Plan plan = withSubjects(evaluator.plan(), {subjects});
    if (!plan.staging && plan.policy != AlphaPolicy::AtObservedCv)
        plan = withAlpha(plan, evaluator.alpha());
    const Evaluator other(plan, scenario, evaluator.settings());
    return evaluator.alphaTable() ? other.withAlphaTable(*evaluator.alphaTable(), scenario.cv) : other;
}

Sensitivity findSensitivity(const Evaluator& evaluator, const Scenario& scenario, double floor,
                            const Control& control) {
    if (!Interval{0.1, 0.999}.contains(floor))
        throw InputError(Field::PowerFloor, Message::tr("The power is %1; it must lie between %2 and %3.")
                                                .with(Percent{floor}, Percent{0.1}, Percent{0.999}));
    const Control quiet = control.quiet();
    Sensitivity result{evaluator.at(scenario, quiet).power()};
    if (result.power.value < floor)
        return result;
    const double precision = result.power.engine == Engine::Exact ? 1e-6 : 1e-3;
    const auto byCv = [&](double cv) { return evaluator.at(scenario.withCv(cv), quiet).pass() - floor; };
    const auto byRatio = [&](double ratio) { return evaluator.at(scenario.withRatio(ratio), quiet).pass() - floor; };
    result.highestCv = firstCrossing(byCv, scenario.cv, 1.08, kCvRange, precision);
    if (evaluator.plan().rule.usesReference())
        result.lowestCv =
            firstCrossing(byCv, scenario.cv, 0.95, {std::min(scenario.cv, 0.01), kCvRange.upper}, precision);
    control.report(0.4);
    result.ratios = {firstCrossing(byRatio, scenario.ratio, 0.97, kRatioRange, precision).value_or(kRatioRange.lower),
                     firstCrossing(byRatio, scenario.ratio, 1.03, kRatioRange, precision).value_or(kRatioRange.upper)};
    control.report(0.8);
    const int size = evaluator.plan().subjects.total;
    result.fewestSubjects = firstTrue(2, size, size - 1, [&](int subjects) {
        try {
            return resized(evaluator, subjects, scenario).at(scenario, quiet).pass() >= floor;
        } catch (const InputError&) {
            return false; // too few for the design
        }
    });
    return result;
}

} // namespace beplan
