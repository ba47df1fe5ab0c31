#include "core/planning/fair_design.h"

#include "core/planning/adjusting.h"
#include "core/planning/cheapest_size.h"
#include "core/planning/comparison.h"
#include "core/planning/performance.h"
#include "core/planning/sizing.h"

namespace beplan {

namespace {

/// Where the stages have levels of their own, the second alone is lowered.
Adjusting levelsToLower(const Design& design) {
    return design.staging && design.staging->alpha1 != design.alpha ? Adjusting::Alpha2Only : Adjusting::AllStages;
}

Candidate adaptedTo(Study study, Candidate candidate, const Control& control) {
    study.aim = Aim::Power; // stage 2 is sized for a power
    Design fixed = designForMethod(kBasicMethod);
    fixed.layout = candidate.design.layout;
    fixed.rule.limits = candidate.design.rule.limits;
    const auto found = findStudySize(study, fixed, {}, control);
    const auto* size = std::get_if<SampleSize>(&found);
    if (size == nullptr)
        return candidate;

    Staging& staging = candidate.design.staging.value();
    // One study in twenty needs about twice the subjects of the single stage.
    for (std::optional<int>* limit : {&staging.cap, &staging.stopAbove})
        if (limit->value_or(kMaxTwoStageTotal) < 2 * size->n && size->power.value < study.targetPower + 0.1)
            limit->reset();

    const Performance performance(protocolOf(study, withSubjects(fixed, {size->n})), {}, control);
    const Protocol& protocol = performance.protocol();
    double alone = 1;
    for (const Part& part : protocol.parts)
        alone = std::min(alone, performance.evaluatorOf(part).at(protocol.truthOf(part, protocol.assumed())).pass());
    const double taken = std::floor(100 * std::max(0.0, alone - size->power.value)) / 100;
    const double power = std::min(kTargetPowerRange.upper,
                                  std::max(staging.targetPower, std::round(1e3 * (study.targetPower + taken)) / 1e3));
    return sizingFor(candidate, study.metrics[hardestMetric(study)].scenario.ratio, power);
}

} // namespace

Candidate sizingFor(Candidate candidate, double ratio, double power) {
    constexpr double kAsGoodAsEqual = 0.005;
    Design& design = candidate.design;
    Staging& staging = design.staging.value();
    if (staging.assumedRatio &&
        std::abs(std::abs(std::log(ratio)) - std::abs(std::log(*staging.assumedRatio))) > kAsGoodAsEqual)
        staging.assumedRatio = ratio;
    staging.targetPower = power;
    if (staging.futilityCi && std::min(ratio, 1 / ratio) < *staging.futilityCi - kAsGoodAsEqual)
        staging.futilityCi.reset();
    if (staging.combines() || design.isNew() || staging.findsOwnAlpha() || matchFramework(design) != nullptr)
        return candidate;
    for (const Framework& known : frameworks())
        if (matchFramework(withAlpha(design, known.plan.alpha)) == &known) {
            design = withAlpha(design, known.plan.alpha);
            candidate.origin = known.id;
        }
    return candidate;
}

std::optional<double> safeAlpha(Study study, const Design& design, const std::vector<Subjects>& sizes,
                                const Control& control) {
    if (design.staging && (design.staging->combines() || !design.alphaRule.isNumber()))
        return design.alpha;
    study.engine = {};
    if (std::ranges::none_of(sizes, [&](const Subjects& size) {
            return worstErrorOf(study, withSubjects(design, size), control).inflated;
        }))
        return design.alpha;

    const auto adjusted = adjustStudy(
        study, design, {{sizes, {kAnyCv.lower, kAnyCv.upper}, true}, Holding::AtAnyCv, levelsToLower(design)}, control);
    const auto* found = std::get_if<StudyAdjustment>(&adjusted);
    return found != nullptr ? std::optional(std::min(design.alpha, found->design.alpha)) : std::nullopt;
}

std::optional<Candidate> fairlySized(const Study& study, Candidate candidate, const Control& control) {
    constexpr int kMostLowerings = 4;
    const Control quiet = control.quiet();
    if (candidate.design.staging && candidate.design.staging->reestimates())
        candidate = adaptedTo(study, candidate, quiet);
    Design& design = candidate.design;
    candidate.sizedForPower = !design.staging;
    for (int lowerings = 0; lowerings <= kMostLowerings; ++lowerings) {
        const SizedDesign sized = findCheapestSize(study, design, quiet);
        if (sized.shortfall)
            break;
        design = withSubjects(design, {sized.n});
        if (!design.staging)
            return candidate;
        // Like a published α, that of a custom design holds from the smallest first stage on.
        std::vector sizes{design.subjects};
        if (const int fewest = protocolOf(study, design).fewest();
            matchFramework(design) == nullptr && fewest < sized.n && fewest >= 12)
            sizes.push_back({fewest});
        const std::optional<double> alpha = safeAlpha(study, design, sizes, quiet);
        if (alpha == design.alpha)
            return candidate;
        if (!alpha)
            break;
        design = withAlpha(design, *alpha, levelsToLower(design));
    }
    return std::nullopt;
}

} // namespace beplan
