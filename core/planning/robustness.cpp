#include "core/planning/robustness.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"
#include "core/numerics/roots.h"
#include "core/planning/performance.h"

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

Sensitivity findSensitivity(const Varied& varied, double floor, const EngineSettings& settings,
                            const Control& control) {
    if (!Interval{0.1, 0.999}.contains(floor))
        throw InputError(Field::PowerFloor, Message::tr("The power is %1; it must lie between %2 and %3.")
                                                .with(Percent{floor}, Percent{0.1}, Percent{0.999}));
    const Control quiet = control.quiet();
    const Performance performance(varied.protocol, settings, control);
    const Protocol& protocol = performance.protocol();
    Sensitivity result{performance.prospects(quiet).power};
    if (result.power.value < floor)
        return result;

    const bool exact = result.power.engine == Engine::Exact;
    const Scenario assumed = varied.assumed();
    const Performance rough(protocol, roughly(settings), control);
    const auto crossing = [&](Scenario (Scenario::*moved)(double) const, double start, double factor, Interval range) {
        const auto surplusBy = [&](const Performance& engine) -> Function {
            return [&](double x) {
                return engine.prospects(protocol.assumedBut(varied.metric, (assumed.*moved)(x)), quiet).power.value -
                       floor;
            };
        };
        if (exact || settings.engine || result.power.value < floor + 0.01)
            return firstCrossing(surplusBy(performance), start, factor, range, exact ? 1e-6 : 1e-3);
        // Points are dear, so a rough crossing is corrected by one step of Newton's.
        const std::optional<double> near = firstCrossing(surplusBy(rough), start, factor, range, 1e-3);
        if (!near)
            return near;
        const double step = (factor - 1) * *near / 3;
        const double slope = (surplusBy(rough)(*near + step) - surplusBy(rough)(*near - step)) / (2 * step);
        return std::optional(*near -
                             std::clamp(surplusBy(performance)(*near) / slope, -std::abs(step), std::abs(step)));
    };

    const auto scales = [&](const Part& part) {
        return part.metric == varied.metric && part.plan.rule.usesReference();
    };
    const auto isEnough = [&](int subjects) {
        try {
            return Performance(protocol.runWith({subjects}), settings).prospects(quiet).power.value >= floor;
        } catch (const InputError&) {
            return false; // too few for the design
        }
    };
    const int size = protocol.design().subjects.total;
    Limits& ratios = result.ratios.emplace();
    const std::array<std::function<void()>, 5> searches{
        [&] { result.highestCv = crossing(&Scenario::withCv, assumed.cv, 1.08, kCvRange); },
        [&] {
            if (std::ranges::any_of(protocol.parts, scales))
                result.lowestCv =
                    crossing(&Scenario::withCv, assumed.cv, 0.95, {std::min(assumed.cv, 0.01), kCvRange.upper});
        },
        [&] {
            ratios.lower = crossing(&Scenario::withRatio, assumed.ratio, 0.97, kRatioRange).value_or(kRatioRange.lower);
        },
        [&] {
            ratios.upper = crossing(&Scenario::withRatio, assumed.ratio, 1.03, kRatioRange).value_or(kRatioRange.upper);
        },
        [&] { result.fewestSubjects = firstTrue(2, size, size - 1, isEnough); }};
    parallelFor(searches.size(), control, [&](std::size_t search) { searches.at(search)(); });
    return result;
}

} // namespace beplan
