#include "core/search/staged_alpha.h"

#include "core/numerics/memo.h"
#include "core/search/adjust_alpha.h"
#include "core/search/scaled_alpha.h"

namespace beplan {
namespace {

/// The protocol prints this many steps to one, and the printed α is the one that is checked and applied.
constexpr double kAlphaSteps = 1e4;
/// Enough to tell one step of α from the next, which moves the type I error by about 2e-4.
constexpr double kLevelTolerance = 2e-5;

/// The error need not rise with α, since a higher α also ends more studies as powered. So each level is checked anew
/// for all the ratios of the variances.
double largestSafeAlpha(const Plan& plan, const std::vector<Scenario>& variances, const Control& control) {
    const EngineSettings settings{.tolerance = kLevelTolerance};
    // The peak nearly always lies at the switch, so that one search over all CVs only has to confirm the result.
    Scenario peak = variances.front();
    const auto errorAt = [&](double alpha) {
        return Evaluator(withAlpha(plan, alpha), peak, settings).typeOneError(peak, control).value + kLevelTolerance;
    };
    const auto inflatedAt = [&](double alpha) -> std::optional<Scenario> {
        for (const Scenario& assumed : variances)
            if (const WorstCase worst = findWorstCase(withAlpha(plan, alpha), atAnyCv({{plan.subjects}, {assumed.cv}}),
                                                      assumed, settings, control);
                isInflated(plan, worst.error))
                return assumed.withCv(worst.cv);
        return std::nullopt;
    };
    double alpha = plan.nominalAlpha;
    constexpr int kMostStagedRounds = 20;
    for (int round = 0; round < kMostStagedRounds; ++round) {
        const std::optional<double> found =
            alphaForError(errorAt, {alpha, errorAt(alpha)}, plan.nominalAlpha, 0.05 / kAlphaSteps);
        if (!found || *found * kAlphaSteps < 1)
            break;
        alpha = std::floor(std::min(*found, plan.nominalAlpha) * kAlphaSteps) / kAlphaSteps;
        const std::optional<Scenario> next = inflatedAt(alpha);
        if (!next)
            return alpha;
        peak = *next;
    }
    throw InputError(Field::Alpha, Message::tr("No alpha keeps the type I error of this design at the nominal level; "
                                               "let stage 1 test first, or give a number."));
}

Memo<std::pair<Scenario, Plan>, double>& stagedAlphas() {
    static Memo<std::pair<Scenario, Plan>, double> alphas(512);
    return alphas;
}

} // namespace

void forgetStagedAlphas() {
    stagedAlphas().clear();
}

Plan withSettledLevels(Plan plan, const Scenario& assumed, const Control& control) {
    if (plan.policy == AlphaPolicy::Given)
        return plan;
    Plan key = withAlpha(plan, plan.nominalAlpha, Adjusting::AllStages);
    key.subjects = Subjects::ofSequences(plan.subjects.over(plan.layout.sequenceCount()));
    // Unplanned losses show what they do to the level; they do not set it.
    key.staging->dropout1 = key.staging->dropout2 = 0;
    std::vector variances{variancesAt(plan.rule.scaling.switchCv, assumed)};
    if (!assumed.equalVariances())
        variances.push_back({plan.rule.scaling.switchCv});
    plan.staging->alpha1 = plan.alpha =
        stagedAlphas().get({variances.front(), key}, [&] { return largestSafeAlpha(key, variances, control.quiet()); });
    return plan;
}

} // namespace beplan
