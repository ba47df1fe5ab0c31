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

double largestSafeAlpha(const Plan& plan, const Control& control) {
    const EngineSettings settings{.tolerance = kLevelTolerance};
    const auto errorAt = [&](double alpha, double cv) {
        return Evaluator(withAlpha(plan, alpha, Adjusting::AllStages), {cv}, settings).typeOneError({cv}, control);
    };
    // The peak nearly always lies at the switch, so that one search over all CVs only has to confirm the result.
    double cv = plan.rule.scaling.switchCv;
    double alpha = plan.nominalAlpha;
    constexpr int kMostStagedRounds = 20;
    for (int round = 0; round < kMostStagedRounds; ++round) {
        const std::optional<double> found =
            alphaForError([&](double tried) { return errorAt(tried, cv).value + kLevelTolerance; },
                          {alpha, errorAt(alpha, cv).value + kLevelTolerance}, plan.nominalAlpha, 0.05 / kAlphaSteps);
        if (!found || *found * kAlphaSteps < 1)
            break;
        alpha = std::floor(std::min(*found, plan.nominalAlpha) * kAlphaSteps) / kAlphaSteps;
        const WorstCase worst =
            findWorstCase(withAlpha(plan, alpha, Adjusting::AllStages),
                          {{plan.subjects}, {kAnyCv.lower, kAnyCv.upper}, true}, {}, settings, control);
        if (!isInflated(plan, worst.error))
            return alpha;
        cv = worst.cv;
    }
    throw InputError(Field::Alpha, Message::tr("No alpha keeps the type I error of this design at the nominal level; "
                                               "let stage 1 test first, or give a number."));
}

} // namespace

Plan withSettledLevels(Plan plan, const Control& control) {
    if (plan.policy == AlphaPolicy::Given)
        return plan;
    static Memo<Plan, double> settled(256);
    Plan key = withAlpha(plan, plan.nominalAlpha, Adjusting::AllStages);
    key.subjects = Subjects::ofSequences(plan.subjects.over(plan.layout.sequenceCount()));
    // Unplanned losses show what they do to the level; they do not set it.
    key.staging->dropout1 = key.staging->dropout2 = 0;
    plan.staging->alpha1 = plan.alpha = settled.get(key, [&] { return largestSafeAlpha(key, control.quiet()); });
    return plan;
}

} // namespace beplan
