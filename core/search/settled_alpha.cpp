#include "core/search/settled_alpha.h"

#include "core/design/checks.h"
#include "core/numerics/integer_search.h"
#include "core/numerics/memo.h"
#include "core/search/calibrated_alpha.h"
#include "core/search/evaluator.h"
#include "core/search/worst_case.h"

#include <map>
#include <utility>

namespace beplan {
namespace {

constexpr double kSettlingTolerance = 1e-6;

InputError noSafeAlpha() {
    return {Field::Alpha, Message::tr("No alpha brings this design's type I error down to the nominal level; use more "
                                      "subjects or a higher nominal level.")};
}

/// The α, at most `highest`, that gives the nominal error in this scenario.
double adjustedAt(const Plan& plan, const Scenario& scenario, double highest, const Control& control) {
    const auto errorAt = [&](double alpha) {
        return Evaluator(withAlpha(plan, alpha), {.tolerance = kSettlingTolerance})
            .typeOneError(scenario, control.quiet());
    };
    const Probability unadjusted = errorAt(highest);
    if (unadjusted.value <= plan.nominalAlpha + (unadjusted.engine == Engine::Exact ? unadjusted.error : 0))
        return highest;
    const std::optional<double> alpha =
        alphaForError([&](double at) { return errorAt(at).value; }, {highest, unadjusted.value}, plan.nominalAlpha,
                      rootPrecision(unadjusted, kSettlingTolerance));
    if (!alpha)
        throw noSafeAlpha();
    return *alpha;
}

/// Scaling's error peaks at the switch. A test that varies less raises it, unless the reference alone is repeated.
double alphaAtSwitch(const Plan& plan, const Control& control) {
    std::vector<double> ratios = coveredRatios(plan);
    std::ranges::sort(ratios);
    if (!plan.layout.replicates('T') && plan.rule.estimation == Estimation::Anova)
        std::ranges::reverse(ratios);
    double alpha = plan.nominalAlpha;
    for (const double ratio : ratios)
        alpha = adjustedAt(plan, Scenario::ofReferenceCv(plan.rule.scaling.switchCv, ratio), alpha, control);
    return alpha;
}

/// A rule without a switch keeps the nominal α as long as that holds the level.
double alphaWithoutSwitch(const Plan& plan, const Control& control) {
    // Without scaling the error is highest where the other limit is out of reach.
    const Region region{{}, {kAnyCv.lower, plan.rule.usesReference() ? kAnyCv.upper : kAnyCv.lower}, true};
    double alpha = plan.nominalAlpha;
    for (;;) {
        const WorstCase worst = findWorstCase(Evaluator(withAlpha(plan, alpha)), region, control.quiet());
        if (!(alpha < plan.nominalAlpha ? exceedsNominal : isInflated)(plan, worst.error))
            return alpha;
        const double lowered = adjustedAt(plan, worst.scenario(), alpha, control);
        if (lowered == alpha)
            return alpha;
        alpha = lowered;
    }
}

/// The error of two stages need not rise with α, since a higher α also ends more studies as powered. So each level is
/// checked anew for all the ratios of the variances.
double alphaOfStages(const Plan& plan, const Control& control) {
    // Each point is dear, so α is sought in these steps, each of which moves the type I error by about 2e-4.
    constexpr double kSteps = 1e4;
    constexpr double kTolerance = 2e-5;
    constexpr int kMostPeaks = 20;
    std::vector<double> ratios = coveredRatios(plan);
    if (std::ranges::count(ratios, 1.0) == 0)
        ratios.push_back(1);
    // With scaling the peak nearly always lies at the switch and the highest ratio, so that one search has only to
    // confirm it. Otherwise a rough look finds it, at the share of the level that such a design usually keeps.
    const double usualShare = plan.selects() ? 0.29 : plan.reviews() ? 0.75 : 0.42;
    const auto roughPeak = [&] {
        const Plan usual = atVarianceRatio(withAlpha(plan, usualShare * plan.nominalAlpha), std::ranges::min(ratios));
        return findWorstCase(Evaluator(usual, roughly()), atAnyCv({{}, {kAnyCv.upper}}), control).scenario();
    };
    Scenario peak = plan.mayReplicate() ? Scenario::ofReferenceCv(plan.rule.scaling.switchCv, std::ranges::max(ratios))
                                        : roughPeak();
    const double peakCv = peak.cv;
    const EngineSettings close{.tolerance = kTolerance};
    const auto errorAt = [&](int steps, const EngineSettings& settings) {
        return Evaluator(withAlpha(plan, steps / kSteps), settings).typeOneError(peak, control).value;
    };
    const auto excessAt = [&](double alpha) -> std::optional<Scenario> {
        for (const double ratio : ratios) {
            const bool binds = std::abs(ratio - peak.varianceRatio()) < 1e-6;
            const Region region = binds || !plan.mayReplicate() ? atAnyCv({{}, {peakCv}}) : Region{{}, {peakCv}};
            if (const auto excess =
                    findExcess(Evaluator(atVarianceRatio(withAlpha(plan, alpha), ratio), close), region, control))
                return excess->scenario();
        }
        return std::nullopt;
    };

    const double allowed = plan.nominalAlpha - kTolerance;
    int highest = static_cast<int>(std::floor(plan.nominalAlpha * kSteps + 1e-6));
    int steps = std::max(1, static_cast<int>(usualShare * highest));
    for (int round = 0; round < kMostPeaks && highest > 0; ++round) {
        std::map<int, double> known;
        const auto roughAt = [&](int at) {
            return known.contains(at) ? known[at] : known[at] = errorAt(at, roughly());
        };
        // The error grows about as this power of α.
        constexpr double kExponent = 0.9;
        for (int move = 0; move < 2; ++move)
            steps = static_cast<int>(std::clamp<double>(
                steps * std::pow(allowed / std::max(roughAt(steps), 1e-9), 1 / kExponent), 1, highest));
        // What the rough error misses hardly changes over a few steps.
        const double missed = errorAt(steps, close) - roughAt(steps);
        steps = firstTrue(1, highest + 1, steps + 1, [&](int at) { return roughAt(at) + missed > allowed; }) - 1;
        if (steps == 0)
            break;
        const std::optional<Scenario> next = excessAt(steps / kSteps);
        if (!next)
            return steps / kSteps;
        peak = *next;
        steps = highest = steps - 1;
    }

    throw InputError(Field::Alpha, Message::tr("No alpha keeps the type I error of this design at the nominal level; "
                                               "let stage 1 test first, or give a number."));
}

double adjustedAlpha(const Plan& plan, const Control& control) {
    const AlphaRule& rule = plan.alphaRule;
    if (plan.staging)
        return alphaOfStages(plan, control.quiet());
    if (rule.isForWorstCase())
        return plan.rule.switches() && plan.interactionSd == 0 ? alphaAtSwitch(plan, control)
                                                               : alphaWithoutSwitch(plan, control);
    const double ratio = rule.followsObservedCv() ? 1 : rule.coverage.assumedRatio;
    return adjustedAt(plan, Scenario::ofReferenceCv(rule.assumedCv, ratio), plan.nominalAlpha, control);
}

/// All that an α depends on.
Plan questionOf(Plan plan) {
    const AlphaRule rule = plan.alphaRule;
    plan = withAlpha(plan, plan.nominalAlpha);
    plan.alphaRule = {rule.policy, rule.restsOnAssumedCv() ? rule.assumedCv : AlphaRule().assumedCv, rule.coverage};
    plan.rule.model = {};
    plan.rule.decimals = AcceptanceRule().decimals;
    if (plan.staging) {
        plan.subjects = Subjects::ofSequences(plan.subjects.over(plan.layout.sequenceCount()));
        // Unplanned losses show what they do to the level; they do not set it.
        plan.staging->dropout1 = plan.staging->dropout2 = 0;
        plan.staging->passedParts = {};
    }
    return plan;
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
            values[index] = adjustedAt(plan, {std::clamp(cv, kCvRange.lower, kCvRange.upper)}, highest, control);
        });
        tables[part] = {range, std::move(values)};
    }
    return [tables, edges, nominal = plan.nominalAlpha](double cv) {
        const CubicTable& table = tables[cv <= edges[1] ? 0 : cv <= edges[2] ? 1 : 2];
        return std::clamp(table(std::log(cv)), kMinAlpha, nominal);
    };
}

} // namespace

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

Plan settled(Plan plan, const Control& control) {
    AlphaRule& rule = plan.alphaRule;
    if (rule.isNumber())
        return plan;
    check(plan, {});
    // The size comes first in a key, since it tells most questions apart at once. There are enough for the sizes that
    // several designs are sized over.
    static Memo<std::pair<int, Plan>, double> alphas(1024);
    static Memo<std::pair<int, Plan>, AlphaTable> tables(256);
    const std::pair key{plan.subjects.total, questionOf(plan)};
    if (rule.isTable() && !rule.table)
        rule.table = tables.get(key, [&] { return calibratedAlphas(key.second, control); });
    plan.alpha = rule.table ? rule.table->at(rule.assumedCv)
                            : alphas.get(key, [&] { return roundedAlpha(adjustedAlpha(key.second, control)); });
    if (plan.staging)
        plan.staging->alpha1 = plan.alpha;
    return plan;
}

Function alphaByObservedCv(const Plan& plan, const Control& control) {
    static Memo<Plan, Function> tables(64);
    Plan key = questionOf(plan);
    key.alphaRule = {};
    return tables.get(key, [&] { return tabulateAlphas(key, control); });
}

} // namespace beplan
