#include "core/search/adjust_alpha.h"

#include "core/search/scaled_alpha.h"

namespace beplan {

Plan withAlpha(Plan plan, double alpha, Adjusting what) {
    plan.policy = AlphaPolicy::Given;
    plan.alpha = alpha;
    if (plan.staging && what == Adjusting::AllStages)
        plan.staging->alpha1 = alpha;
    return plan;
}

std::variant<Adjustment, NotReachable> adjustAlpha(const Plan& plan, const Region& region, const Scenario& assumed,
                                                   Adjusting what, EngineSettings settings, const Control& control) {
    check(settings);
    settings.tolerance = std::min(settings.tolerance, 2e-6);
    const double nominal = plan.nominalAlpha;
    Adjustment result;
    result.alpha = nominal;
    result.before = findWorstCase(plan, region, assumed, settings, control.step(0, 0.2));
    const bool simulated = result.before.error.engine == Engine::Simulation;
    // The seed with which the search for the worst case makes its final estimates.
    EngineSettings atPoint = settings;
    atPoint.seed += simulated ? 1 : 0;

    // Lower α until the worst point is at the nominal level, then look for a point that is still above it. The given
    // plan's worst point is the first suspect, unless it is only on a plateau.
    std::optional<WorstCase> binding;
    constexpr int kMostRounds = 20;
    for (int round = 0; round < kMostRounds; ++round) {
        result.plan = withAlpha(plan, result.alpha, what);
        const double done = 1 - 0.8 * std::pow(0.6, round);
        result.after = round == 0 ? result.before
                                  : findWorstCase(result.plan, region, assumed, settings,
                                                  control.step(done, 1 - 0.6 * (1 - done)));
        const Scenario suspect = assumed.withCv(result.after.cv);
        const auto errorAt = [&](double alpha) {
            return Evaluator(withSubjects(withAlpha(plan, alpha, what), result.after.size), suspect, atPoint)
                .typeOneError(suspect, control.quiet());
        };
        const Probability error = round == 0 ? errorAt(result.alpha) : result.after.error;
        if (!isInflated(plan, error)) {
            if (round > 0)
                break;
            continue;
        }
        const double precision = simulated ? error.error / 20 : settings.tolerance / 50;
        const std::optional<double> lowered = alphaForError([&](double alpha) { return errorAt(alpha).value; },
                                                            {result.alpha, error.value}, nominal, precision);
        if (!lowered || round == kMostRounds - 1)
            return NotReachable{Message::tr("With %1 subjects and a CV of %2 no alpha keeps the type I error at the "
                                            "nominal level; if alpha 1 is held, lower it.")
                                    .with(result.after.size.total, Percent{std::round(1000 * result.after.cv) / 1000})};
        result.alpha = *lowered;
        binding = {errorAt(result.alpha), result.after.size, result.after.cv};
        const double slope = (errorAt(1.1 * result.alpha).value - binding->error.value) / (0.1 * result.alpha);
        result.alphaError = (simulated ? 1 : 2) * binding->error.error / std::max(slope, 1e-3);
    }
    if (binding && !result.after.error.exceeds(binding->error.value + kPlateauRipple))
        result.after = *binding;
    return result;
}

} // namespace beplan
