#include "core/search/scaled_alpha.h"

#include "core/design/checks.h"
#include "core/numerics/memo.h"
#include "core/search/calibrated_alpha.h"
#include "core/search/evaluator.h"
#include "core/search/staged_alpha.h"

#include <utility>

namespace beplan {
namespace {

constexpr double kSettlingTolerance = 1e-6;

/// The α, at most `highest`, that gives the nominal error in this scenario. A design that has to be simulated is so
/// with the default runs and seed.
double adjustedAt(Plan plan, const Scenario& scenario, double highest, double tolerance, const Control& control) {
    plan.policy = AlphaPolicy::Given;
    const EngineSettings settings{.tolerance = tolerance};
    const auto errorAt = [&](double alpha) {
        plan.alpha = alpha;
        return Evaluator(plan, scenario, settings).typeOneError(scenario, control.quiet());
    };
    const Probability unadjusted = errorAt(highest);
    if (unadjusted.value <= plan.nominalAlpha + (unadjusted.engine == Engine::Exact ? unadjusted.error : 0))
        return highest;
    const std::optional<double> alpha =
        alphaForError([&](double at) { return errorAt(at).value; }, {highest, unadjusted.value}, plan.nominalAlpha,
                      rootPrecision(unadjusted, tolerance));
    if (!alpha)
        throw InputError(Field::Alpha, Message::tr("No alpha brings this design's type I error down to the nominal "
                                                   "level; use more subjects or a higher nominal level."));
    return *alpha;
}

/// Equally spaced values, read by cubic interpolation and held constant beyond the ends.
struct CubicTable {
    Interval range;
    std::vector<double> values;

    double operator()(double x) const {
        const int last = static_cast<int>(values.size()) - 1;
        const double position = std::clamp((x - range.lower) / range.width(), 0.0, 1.0) * last;
        const int first = std::clamp(static_cast<int>(position) - 1, 0, last - 3);
        const double u = position - first;
        const double* y = &values[first];
        return (u - 1) * (u - 2) * (y[3] * u - y[0] * (u - 3)) / 6 +
               u * (u - 3) * (y[1] * (u - 2) - y[2] * (u - 1)) / 2;
    }
};

Function tabulateAlphas(const Plan& plan, const Control& control) {
    // The tables run on past the nominal level, so that the point where adjusting ends is no kink in them. They are in
    // ln CV, and split where the limits change their form.
    // α changes over about one sampling error of ln CV, which gets ten steps.
    const double step = 1 / (10 * std::sqrt(2.0 * std::max(16, modelOf(plan).df().reference)));
    const double highest = std::min(2 * plan.nominalAlpha, 0.499);
    const Scaling& scaling = plan.rule.scaling;
    const double cap = std::max(scaling.capCv.value_or(3 * scaling.switchCv), 1.01 * scaling.switchCv);
    const std::array edges{scaling.switchCv / 3, scaling.switchCv, cap, std::min(4 * cap, kCvRange.upper)};
    std::array<CubicTable, 3> tables;
    for (std::size_t part = 0; part < tables.size(); ++part) {
        const Interval range = Interval{std::log(edges[part]), std::log(edges[part + 1])}.shrunk(1e-9);
        std::vector<double> values(static_cast<std::size_t>(std::clamp(range.width() / step, 4.0, 4000.0)));
        parallelFor(values.size(), control.quiet(), [&](std::size_t index) {
            const double cv = std::exp(range.lower + range.width() * index / (values.size() - 1));
            values[index] = adjustedAt(plan, {std::clamp(cv, kCvRange.lower, kCvRange.upper)}, highest,
                                       kSettlingTolerance, control);
        });
        tables[part] = {range, std::move(values)};
    }
    return [tables, edges, nominal = plan.nominalAlpha](double cv) {
        const CubicTable& table = tables[cv <= edges[1] ? 0 : cv <= edges[2] ? 1 : 2];
        return std::clamp(table(std::log(cv)), kMinAlpha, nominal);
    };
}

struct LevelQuestion {
    int subjects = 0; ///< first, since it tells most questions apart at once
    Scenario scenario;
    double tolerance = 0;
    Plan plan;
    bool operator==(const LevelQuestion&) const = default;
};

/// Enough for the sizes that several designs are sized over.
Memo<LevelQuestion, double>& settledLevels() {
    static Memo<LevelQuestion, double> levels(1024);
    return levels;
}

Memo<Plan, Function>& settledTables() {
    static Memo<Plan, Function> tables(64);
    return tables;
}

} // namespace

Plan withoutLevel(Plan plan) {
    plan.policy = AlphaPolicy::Given;
    plan.alpha = plan.nominalAlpha;
    return plan;
}

Scenario variancesAt(double cv, const Scenario& assumed) {
    Scenario scenario{cv};
    // Rounded, so that one ratio of the variances is one question from whichever CV it was carried here.
    if (!assumed.equalVariances())
        scenario.cvTest = std::exp(std::round(1e10 * std::log(assumed.withCv(cv).cvTest.value())) / 1e10);
    return scenario;
}

double rootPrecision(const Probability& error, double tolerance) {
    return error.engine == Engine::Exact ? tolerance / 50 : error.error / 20;
}

std::optional<double> alphaForError(const Function& errorAt, FunctionPoint start, double nominal, double precision) {
    // The error is nearly proportional to α, so secant steps from the origin arrive in a few evaluations.
    Interval bracket{0, start.x};
    FunctionPoint previous{0, 0};
    FunctionPoint current = start;
    for (int step = 0; step < 60 && bracket.width() > precision; ++step) {
        double alpha =
            current.x + (nominal - current.value) * (current.x - previous.x) / (current.value - previous.value);
        if (!(alpha > bracket.lower && alpha < bracket.upper))
            alpha = bracket.lower > 0 ? bracket.middle() : bracket.upper / 8;
        alpha = std::max(alpha, kMinAlpha);
        previous = std::exchange(current, {alpha, errorAt(alpha)});
        if (std::abs(current.value - nominal) <= precision)
            return alpha;
        if (current.value > nominal && alpha == kMinAlpha)
            return std::nullopt;
        (current.value > nominal ? bracket.upper : bracket.lower) = alpha;
    }
    return bracket.lower > 0 ? std::optional(bracket.lower) : std::nullopt;
}

double settledAlpha(const Plan& plan, const Scenario& assumed, const EngineSettings& settings, const Control& control) {
    if (plan.policy == AlphaPolicy::Given)
        return plan.alpha;
    if (plan.staging)
        return withSettledLevels(plan, assumed, control).alpha;
    if (plan.policy == AlphaPolicy::Calibrated)
        return calibratedAlphas(plan, assumed, control).at(assumed.cv);
    const double cv = plan.policy == AlphaPolicy::WorstCase ? plan.rule.scaling.switchCv : assumed.cv;
    const Scenario scenario = plan.policy == AlphaPolicy::AtObservedCv ? Scenario{cv} : variancesAt(cv, assumed);
    const double tolerance = std::min(settings.tolerance, kSettlingTolerance);
    return settledLevels().get({plan.subjects.total, scenario, tolerance, withoutLevel(plan)},
                               [&] { return adjustedAt(plan, scenario, plan.nominalAlpha, tolerance, control); });
}

Function alphaByObservedCv(const Plan& plan, const Control& control) {
    return settledTables().get(withoutLevel(plan), [&] { return tabulateAlphas(plan, control); });
}

void forgetSettledAlphas() {
    settledLevels().clear();
    settledTables().clear();
    forgetCalibratedAlphas();
    forgetStagedAlphas();
}

} // namespace beplan
