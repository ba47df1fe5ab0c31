#include "core/search/optimise_design.h"

#include "core/catalogue/frameworks.h"
#include "core/design/checks.h"
#include "core/search/level_search.h"

namespace beplan {
namespace {

struct WorstHeld {
    WorstCase worst;
    HeldPoint point;
};

/// The largest type I error in any of the held tests.
WorstHeld worstHeld(const DesignProblem& problem, const Plan& plan, const Region& region,
                    const EngineSettings& settings, const Control& control) {
    WorstHeld found;
    for (const HeldTest& test : problem.heldTests()) {
        const WorstCase worst = findWorstCase(
            Evaluator(atVarianceRatio(plan.under(test.rule), test.varianceRatio), settings), region, control.quiet());
        if (worst.error.value > found.worst.error.value)
            found = {worst, {test, worst.cv}};
    }
    return found;
}

/// The optimum for one n1, closely enough to rank it. To hold the level at any CV, the highest peak joins the
/// constraints until what is left of it would hardly change the cost.
LevelTrial roughOptimum(const DesignProblem& problem, const CostBasis& basis, const LevelTrial& start,
                        const Control& control) {
    constexpr double kExcessLeft = 1e-4;
    constexpr std::size_t kMostPeaks = 3;
    LevelTrial trial = searchLevels(problem, basis, start, Rigour::Rough, control);
    while (problem.holding == Holding::AtAnyCv && trial.peaks.size() < start.peaks.size() + kMostPeaks) {
        const auto [worst, point] =
            worstHeld(problem, planAt(problem, trial), atAnyCv({{}, basis.cvs()}), roughly(), control);
        if (worst.error.value <= problem.plan.nominalAlpha + kExcessLeft)
            break;
        trial.peaks.push_back(point);
        trial = searchLevels(problem, basis, trial, Rigour::Rough, control);
    }
    return trial;
}

std::vector<int> usualFirstStages(const DesignProblem& problem, const CostBasis& basis) {
    const Framework* published = matchFramework(problem.plan);
    const Plan& plan = problem.plan;
    // Scaling does with far fewer subjects than the fixed design.
    const double share = plan.mayReplicate() ? 0.4 : 0.75;
    Interval range{12, std::max(30.0, share * std::ranges::max(basis.fixedSizes()))};
    if (published != nullptr && published->n1SearchRange && published->cvRange.contains(std::ranges::max(problem.cvs)))
        range = *published->n1SearchRange;
    const int step = plan.layout.sequenceCount();
    const int highest = std::min(
        {static_cast<int>(range.upper), kMaxFirstStage, plan.staging->stopAbove.value_or(kMaxFirstStage),
         plan.staging->cap.value_or(kMaxFirstStage) - (plan.mayReplicate() ? SecondStage::kFewestInReplicate : 2)});
    std::vector<int> sizes{(static_cast<int>(range.lower) + step - 1) / step * step};
    while (sizes.back() + step <= highest)
        sizes.push_back(sizes.back() + step);
    return sizes;
}

/// Rough optima over a coarse set of n1, then over ever closer neighbours of the best. Sorted by merit.
std::vector<LevelTrial> surveyFirstStages(const DesignProblem& problem, const CostBasis& basis,
                                          const std::vector<int>& sizes, const Control& control) {
    std::vector<LevelTrial> trials;
    std::vector<bool> seen(sizes.size());
    const auto solve = [&](const std::vector<int>& indices, const Control& part) {
        std::vector<LevelTrial> added;
        for (const int index : indices)
            if (index >= 0 && index < std::ssize(sizes) && !seen[index]) {
                seen[index] = true;
                const auto distance = [n1 = sizes[index]](const LevelTrial& known) { return std::abs(known.n1 - n1); };
                // The nearest size that is solved gives the start, and the peaks that it has met.
                added.push_back(trials.empty() ? firstTrial(problem, 0) : std::ranges::min(trials, {}, distance));
                added.back().n1 = sizes[index];
            }
        parallelFor(added.size(), part,
                    [&](std::size_t at) { added[at] = roughOptimum(problem, basis, added[at], control); });
        trials.insert(trials.end(), added.begin(), added.end());
        std::ranges::sort(trials, {}, &LevelTrial::merit);
    };

    const int last = static_cast<int>(sizes.size()) - 1;
    solve({last / 2}, control.step(0, 0.2));
    solve({last / 4, (3 * last + 2) / 4}, control.step(0.2, 0.4));
    double done = 0.4;
    for (int stride = std::max(1, (last + 3) / 4); stride > 0;) {
        const int leader = trials.front().n1;
        const auto best = static_cast<int>(std::ranges::find(sizes, leader) - sizes.begin());
        // A leader that has a rival on each side needs a closer look; any other, one that goes further.
        const auto hasRival = [&](int side) {
            const auto index = static_cast<std::size_t>(std::clamp(best + side * stride, 0, last));
            return std::ranges::any_of(trials,
                                       [&](const LevelTrial& one) {
                                           return side * (one.n1 - leader) > 0 && side * (one.n1 - sizes[index]) <= 0;
                                       }) ||
                   sizes[index] == leader;
        };
        std::vector<int> open;
        for (const int side : {-1, 1})
            if (!hasRival(side))
                open.push_back(std::clamp(best + side * stride, 0, last));
        if (open.empty())
            stride = stride == 1 ? 0 : (stride + 1) / 2;
        solve(open, control.step(done, done + 0.15 * (1 - done)));
        done += 0.15 * (1 - done);
    }

    return trials;
}

/// As the protocol prints it.
Plan roundedDown(Plan plan) {
    Staging& staging = plan.staging.value();
    staging.alpha1 = roundedAlpha(staging.alpha1);
    plan.alpha = roundedAlpha(plan.alpha);
    const auto rounded = [](double bound) { return std::floor(bound * 1e5) / 1e5; };
    if (plan.mayReplicate())
        staging.second = SecondStage::replicateAbove(rounded(staging.second.threshold()));
    else
        staging.futilityCi = rounded(staging.futilityCi.value());
    return plan;
}

/// The point, if any, at which the type I error must be held and is not.
std::optional<HeldPoint> peakLeft(const DesignProblem& problem, const Plan& plan, const WorstHeld& anyCv,
                                  const Control& control) {
    if (problem.holding == Holding::AtAnyCv && exceedsNominal(plan, anyCv.worst.error))
        return anyCv.point;
    // The search at any CV has covered the range; only a plateau's ripple could hide a peak from it.
    if (problem.holding == Holding::AtAnyCv && !plan.staging->powerFirst())
        return std::nullopt;
    const auto [worst, point] =
        worstHeld(problem, plan, {{}, problem.cvs, problem.continuous}, {.tolerance = kVerificationTolerance}, control);
    return worst.error.exceeds(plan.nominalAlpha) ? std::optional(point) : std::nullopt;
}

/// The precise optimum near a rough one. A peak that is left joins the constraints, and the search is repeated.
std::optional<OptimalDesign> polished(const DesignProblem& problem, const CostBasis& basis, LevelTrial trial,
                                      const Control& control) {
    for (int round = 0; round < 8; ++round) {
        trial = searchLevels(problem, basis, trial, Rigour::Checked, control);
        const Plan plan = roundedDown(planAt(problem, trial));
        const DesignCost cost = designCost(plan, basis, {.tolerance = kVerificationTolerance}, control.quiet());
        if (cost.powers[cost.leastPower()].value < plan.staging->targetPower)
            return std::nullopt;
        // Fine enough that an excess which it could hide is far below a plateau's ripple.
        const WorstHeld anyCv =
            worstHeld(problem, plan, atAnyCv({{}, basis.cvs()}), {.tolerance = kPlateauRipple / 10}, control);
        const std::optional<HeldPoint> peak = peakLeft(problem, plan, anyCv, control);
        if (!peak)
            return feasibilityMargin(cost, plan) >= 0 ? std::optional(OptimalDesign{plan, cost, anyCv.worst})
                                                      : std::nullopt;
        trial.peaks.push_back(*peak);
    }
    return std::nullopt;
}

NotReachable diagnose(const DesignProblem& problem, const CostBasis& basis, const std::vector<int>& sizes,
                      const LevelTrial& nearest, const Control& control) {
    const DesignCost cost = designCost(planAt(problem, nearest), basis, {}, control.quiet());
    const Percent power{std::floor(1000 * cost.powers[cost.leastPower()].value) / 1000};
    const Percent cv{basis.cvs()[cost.leastPower()]};
    const double error = std::round(1e4 * cost.typeOneErrors[cost.worstError()].value) / 1e4;
    const auto sizeLimit = problem.plan.staging->cap ? &Staging::cap : &Staging::stopAbove;
    // The limit on N is what usually starves the power: look for one under which a design exists.
    if (const std::optional<int> limit = (*problem.plan.staging).*sizeLimit)
        for (const double factor : {1.1, 1.2, 1.35, 1.5, 2.0, 3.0}) {
            DesignProblem relaxed = problem;
            const int raised = std::min(kMaxTwoStageTotal, 2 * static_cast<int>(std::ceil(*limit * factor / 2)));
            (*relaxed.plan.staging).*sizeLimit = raised;
            if (roughOptimum(relaxed, basis, firstTrial(relaxed, nearest.n1), control).violation < kClearance)
                return {Message::tr("No design with n1 from %1 to %2 is feasible: the power falls short. The nearest "
                                    "(n1 %3) has a power of %4 at a CV of %5, with a type I error of up to %6. A limit "
                                    "of %7 on the total size would cure it.")
                            .with(sizes.front(), sizes.back(), nearest.n1, power, cv, error, raised)};
        }
    return {Message::tr("No design with n1 from %1 to %2 is feasible. The nearest (n1 %3) has a power of %4 at a CV of "
                        "%5, with a type I error of up to %6. Allow a larger n1, or narrow the range of CVs.")
                .with(sizes.front(), sizes.back(), nearest.n1, power, cv, error)};
}

} // namespace

Sought<OptimalDesign> optimiseDesign(const DesignProblem& problem, const Control& control) {
    if (!canBeOptimised(problem.plan.staging))
        throw InputError(Field::Method, Message::tr("Only two-stage designs of type 1 or 2 can be optimised; start "
                                                    "from one of Xu's or Potvin's, or from two stages with scaling."));
    if (problem.plan.mayReplicate() && !problem.plan.rule.switches())
        throw InputError(Field::Method,
                         Message::tr("No metric is scaled under these regulators, so stage 2 would never be a "
                                     "replicate; start from one of Xu's or Potvin's designs."));
    for (const HeldTest& test : problem.alsoHeld)
        if (mixesVariances(problem.plan.layout, Scenario::ofReferenceCv(Scenario().cv, test.varianceRatio)))
            throw InputError(
                Field::CvTest,
                Message::tr("Optimising needs the exact engine, which in this layout takes one CV for both "
                            "products. Leave the test's CV out, and adjust alpha for it afterwards."));
    const CostBasis basis(problem.plan, problem.cvs);
    if (const int fixed = std::ranges::max(basis.fixedSizes()); fixed > kLargestOptimised)
        throw InputError(Field::Cv, Message::tr("At a CV of %1 a single stage needs %2 subjects, and designs are "
                                                "optimised only up to %3. Lower the highest CV.")
                                        .with(Percent{std::ranges::max(problem.cvs)}, fixed, kLargestOptimised));
    std::vector<int> sizes = problem.firstStages.empty() ? usualFirstStages(problem, basis) : problem.firstStages;
    std::ranges::sort(sizes);
    for (const int n1 : {sizes.front(), sizes.back()})
        if (const Scenario scenario{problem.cvs.front()};
            !Evaluator(planAt(problem, firstTrial(problem, n1))).canBeExact(scenario))
            throw InputError(Field::Method, Message::tr("Optimising needs the exact engine: assume a fixed ratio, and "
                                                        "for parallel groups choose the t-test or the ANOVA."));

    std::vector<LevelTrial> trials = surveyFirstStages(problem, basis, sizes, control.step(0, 0.6));
    const LevelTrial nearest = std::ranges::min(trials, {}, &LevelTrial::violation);
    trials.resize(std::min<std::size_t>(trials.size(), 3));
    if (std::ranges::find(trials, nearest.n1, &LevelTrial::n1) == trials.end())
        trials.push_back(nearest);

    std::optional<OptimalDesign> best;
    for (std::size_t at = 0; at < trials.size(); ++at) {
        control.report(0.6 + 0.4 * static_cast<double>(at) / static_cast<double>(trials.size()));
        // What a rough optimum may overstate its cost by, beside the one before.
        const double doubt = 0.005 + 5e-4 * std::abs(trials[at].objective);
        if (trials[at].violation >= 1e-3 || (best && trials[at].merit() - doubt > best->cost.of(problem.objective)))
            continue;
        std::optional<OptimalDesign> design = polished(problem, basis, trials[at], control);
        if (design && (!best || design->cost.of(problem.objective) < best->cost.of(problem.objective)))
            best = std::move(design);
    }
    if (!best)
        return diagnose(problem, basis, sizes, nearest, control);
    return *best;
}

} // namespace beplan
