#include "core/search/adjust_alpha.h"

#include "core/search/settled_alpha.h"

namespace beplan {
namespace {

/// The type I error grows a little faster than α, so this tolerance fixes α to the sixth decimal.
constexpr double kAdjustingTolerance = 2e-6;
/// Each point that is brought down to the level moves the peak a little; two or three settle it.
constexpr int kMostLowerings = 20;

/// The type I error of a plan as a function of its α.
class ErrorByAlpha {
public:
    ErrorByAlpha(const Plan& plan, const Region& region, Adjusting what, const EngineSettings& settings,
                 Control control)
        : plan_(plan), region_(region), what_(what), settings_(settings), control_(std::move(control)) {}

    WorstCase worstAsGiven() { return search(plan_); }
    WorstCase worstAt(double alpha) { return search(withAlpha(plan_, alpha, what_)); }

    /// At the size and CV of `place`, with the random numbers of a search's own final estimates.
    [[nodiscard]] WorstCase at(WorstCase place, double alpha) const {
        const Scenario scenario = place.scenario();
        const Evaluator evaluator(withSubjects(withAlpha(plan_, alpha, what_), place.size), finalEstimates(settings_));
        place.error = evaluator.typeOneError(scenario, control_.quiet());
        return place;
    }

    /// The α that brings a point, which has its error at `alpha`, down to the nominal level.
    [[nodiscard]] std::optional<double> lowered(const WorstCase& point, double alpha) const {
        return alphaForError([&](double lower) { return at(point, lower).error.value; }, {alpha, point.error.value},
                             plan_.nominalAlpha, rootPrecision(point.error, settings_.tolerance));
    }

    /// The error of a point's type I error, carried over to α by the slope between them.
    [[nodiscard]] double errorOfAlpha(const WorstCase& point, double alpha) const {
        // Wide enough that a simulated design's count of passes changes by thousands.
        const double step = 0.1 * alpha;
        // With α1 held, α2 may have next to no effect; its error is then large, but stays finite.
        constexpr double kLeastSlope = 1e-3;
        const double slope = std::max(kLeastSlope, (at(point, alpha + step).error.value - point.error.value) / step);
        // A bound counts twice: for the point itself, and for a higher one that it could hide.
        return (point.error.engine == Engine::Exact ? 2 : 1) * point.error.error / slope;
    }

private:
    /// The number of searches is not known in advance, so each is given a share of the progress that is left.
    WorstCase search(const Plan& plan) {
        constexpr double kShareOfRest = 0.35;
        const double from = done_;
        done_ += kShareOfRest * (1 - done_);
        return findWorstCase(plan, region_, settings_, control_.step(from, done_));
    }

    const Plan& plan_;
    const Region& region_;
    Adjusting what_;
    EngineSettings settings_;
    Control control_;
    double done_ = 0;
};

NotReachable noAlphaAt(const WorstCase& point) {
    return {Message::tr("With %1 subjects and a CV of %2 no alpha keeps the type I error at the "
                        "nominal level; if alpha 1 is held, lower it.")
                .with(point.size.total, Percent{std::round(1000 * point.cv) / 1000})};
}

} // namespace

Sought<Adjustment> adjustAlpha(const Plan& given, const Region& region, Holding holding, Adjusting what,
                               const EngineSettings& settings, const Control& control) {
    const Plan plan =
        holding == Holding::AtAnyCv ? given : atVarianceRatio(given, given.alphaRule.coverage.assumedRatio);

    check(settings);
    const Region anyCv = atAnyCv(region);
    const Region& held = holding == Holding::AtAnyCv ? anyCv : region;
    EngineSettings precise = settings;
    precise.tolerance = std::min(settings.tolerance, kAdjustingTolerance);
    const double shareOfAdjusting = held == anyCv ? 1 : 0.7;
    ErrorByAlpha errors(plan, held, what, precise, control.step(0, shareOfAdjusting));

    // Start at the nominal level. The given plan's worst point is usually too high there as well, which saves a search.
    const WorstCase before = errors.worstAsGiven();
    double alpha = plan.nominalAlpha;
    WorstCase worst = errors.at(before, alpha);
    if (!exceedsNominal(plan, worst.error))
        worst = errors.worstAt(alpha);

    // Lower α until the worst point is at the level, and look for a point that is still above it.
    std::optional<WorstCase> binding;
    for (int lowerings = 0; exceedsNominal(plan, worst.error); ++lowerings) {
        const std::optional<double> lowered = errors.lowered(worst, alpha);
        if (!lowered || lowerings == kMostLowerings)
            return noAlphaAt(worst);
        alpha = *lowered;
        binding = errors.at(worst, alpha);
        worst = errors.worstAt(alpha);
    }
    // Name the point that decided α, rather than one on a plateau that is as high.
    if (binding && !worst.error.exceeds(binding->error.value + kPlateauRipple))
        worst = *binding;

    const double alphaError = binding ? errors.errorOfAlpha(*binding, alpha) : 0;
    if (const double printed = roundedAlpha(alpha); printed < alpha)
        worst = errors.at(worst, alpha = printed);
    const Plan adjusted = withAlpha(plan, alpha, what);
    const WorstCase anywhere =
        held == anyCv ? worst
                      : worseOf(worst, findWorstCase(adjusted, anyCv, settings, control.step(shareOfAdjusting, 1)));
    return Adjustment{alpha, alphaError, withAlpha(given, alpha, what), before, worst, anywhere};
}

} // namespace beplan
