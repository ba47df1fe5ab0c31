#include "core/search/optimise_design.h"

#include "core/catalogue/frameworks.h"
#include "core/design/checks.h"

#include <nlopt.h>

#include <memory>

namespace beplan {
namespace {

/// α1 and α2 in tenths of the nominal level, and the futility bound in steps of 0.02, so that a step of one in any of
/// them has a like effect.
using Point = std::array<double, 3>;
constexpr double kAlphaUnit = 0.1;
constexpr double kFutilityUnit = 0.02;
constexpr Point kLowest{0.02, 0.2, 0.5 / kFutilityUnit};
constexpr Point kHighest{10, 10, 1 / kFutilityUnit};
constexpr Point kStart{5, 6.5, 0.92 / kFutilityUnit};

/// Kept clear of each constraint, so that rounding and the search's own error cannot cross it.
constexpr double kClearance = 1.2e-5;

struct Trial {
    int n1 = 0;
    Point point = kStart;
    double objective = kInfinity;
    double violation = kInfinity;
    std::vector<double> peaks; ///< further CVs at which the type I error is constrained

    /// A violation of 1e-4 costs as much as a subject or so; only the verification at the end is strict.
    [[nodiscard]] double merit() const { return objective + 2e4 * violation; }
};

Plan planAt(const Plan& start, int n1, const Point& point) {
    Plan plan = withSubjects(start, {n1});
    const auto inside = [&point](std::size_t axis) { return std::clamp(point[axis], kLowest[axis], kHighest[axis]); };
    plan.staging->alpha1 = inside(0) * kAlphaUnit * plan.nominalAlpha;
    plan.alpha = inside(1) * kAlphaUnit * plan.nominalAlpha;
    plan.staging->futilityCi = std::min(1.0, inside(2) * kFutilityUnit);
    return plan;
}

/// The continuous problem for one n1.
class LevelSearch {
public:
    LevelSearch(const DesignProblem& problem, const CostBasis& basis, int n1, double tolerance, const Control& control,
                std::vector<double> peaks = {})
        : problem_(problem), basis_(basis), tolerance_(tolerance), control_(control.quiet()),
          peaks_(std::move(peaks)), best_{n1} {}

    Trial run(const Point& start, double firstStep, double lastStep) {
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> solver(nlopt_create(NLOPT_LN_COBYLA, 3),
                                                                            nlopt_destroy);
        solver_ = solver.get();
        nlopt_set_lower_bounds(solver_, kLowest.data());
        nlopt_set_upper_bounds(solver_, kHighest.data());
        nlopt_set_min_objective(
            solver_, [](unsigned, const double* x, double*, void* self) { return visit(self, x).objective_; }, this);
        nlopt_add_inequality_mconstraint(
            solver_, static_cast<unsigned>(constraints_.size()),
            [](unsigned, double* values, unsigned, const double* x, double*, void* self) {
                std::ranges::transform(visit(self, x).constraints_, values, [](double excess) { return 1e3 * excess; });
            },
            this, nullptr);
        nlopt_set_initial_step1(solver_, firstStep);
        nlopt_set_xtol_abs1(solver_, lastStep);
        nlopt_set_maxeval(solver_, 250);
        Point point = start;
        double minimum = 0;
        nlopt_optimize(solver_, point.data(), &minimum);
        if (failure_)
            std::rethrow_exception(failure_);
        return best_;
    }

private:
    /// NLopt asks for the objective and the constraints separately, and no exception may cross its C code.
    static const LevelSearch& visit(void* search, const double* x) {
        auto& self = *static_cast<LevelSearch*>(search);
        try {
            if (const Point point{x[0], x[1], x[2]}; point != self.last_)
                self.evaluate(point);
        } catch (...) {
            self.failure_ = std::current_exception();
            nlopt_force_stop(self.solver_);
        }
        return self;
    }

    void evaluate(const Point& point) {
        const Plan& plan = problem_.plan;
        const DesignCost cost = designCost(planAt(plan, best_.n1, point), basis_, {.tolerance = tolerance_}, control_);
        last_ = point;
        objective_ = objectiveValue(cost, problem_.objective);
        for (std::size_t cv = 0; cv < basis_.cvs().size(); ++cv) {
            // On a type 2 design's plateau there is no clearance to be had: it shrinks with the chance of leaving it.
            const double clearance = kClearance * std::min(1.0, 10 * cost.unpowered[cv]) - 5e-8;
            constraints_[2 * cv] = cost.typeOneErrors[cv].value - plan.nominalAlpha + clearance;
            constraints_[2 * cv + 1] = 0.1 * (plan.staging->targetPower + 5 * kClearance - cost.powers[cv].value);
        }
        for (std::size_t peak = 0; peak < peaks_.size(); ++peak) {
            const Scenario scenario{peaks_[peak]};
            const Evaluator evaluator(planAt(plan, best_.n1, point), scenario, {.tolerance = tolerance_});
            constraints_[2 * basis_.cvs().size() + peak] =
                evaluator.typeOneError(scenario).value - plan.nominalAlpha + kClearance;
        }
        const Trial trial{best_.n1, point, objective_, std::max(0.0, std::ranges::max(constraints_)), peaks_};
        if (trial.merit() < best_.merit())
            best_ = trial;
    }

    const DesignProblem& problem_;
    const CostBasis& basis_;
    double tolerance_;
    Control control_;
    std::vector<double> peaks_;
    Trial best_;
    Point last_{};
    double objective_ = 0;
    std::vector<double> constraints_ = std::vector<double>(2 * basis_.cvs().size() + peaks_.size());
    nlopt_opt solver_ = nullptr;
    std::exception_ptr failure_;
};

WorstCase worstAtAnyCv(const Plan& plan, const CostBasis& basis, double tolerance, const Control& control) {
    const Scenario scenario{basis.cvs().front()};
    return findWorstCase(Evaluator(plan, scenario, {.tolerance = tolerance}), atAnyCv({{}, basis.cvs()}), scenario,
                         control.quiet());
}

/// The optimum for one n1, closely enough to rank it. To hold the level at any CV, the highest peak joins the
/// constraints until what is left of it would hardly change the cost.
Trial roughOptimum(const DesignProblem& problem, const CostBasis& basis, int n1, const Point& start,
                   const Control& control) {
    constexpr double kRoughTolerance = 5e-5;
    constexpr double kExcessLeft = 1e-4;
    constexpr std::size_t kMostPeaks = 3;
    Trial trial = LevelSearch(problem, basis, n1, kRoughTolerance, control).run(start, 0.5, 0.005);
    while (problem.holding == Holding::AtAnyCv && trial.peaks.size() < kMostPeaks) {
        const WorstCase worst = worstAtAnyCv(planAt(problem.plan, n1, trial.point), basis, kRoughTolerance, control);
        if (!worst.error.exceeds(problem.plan.nominalAlpha + kExcessLeft))
            break;
        trial.peaks.push_back(worst.cv);
        trial = LevelSearch(problem, basis, n1, kRoughTolerance, control, trial.peaks).run(trial.point, 0.5, 0.005);
    }
    return trial;
}

std::vector<int> usualFirstStages(const DesignProblem& problem, const CostBasis& basis) {
    const Framework* published = matchFramework(problem.plan);
    Interval range{12, std::max(30.0, 0.75 * std::ranges::max(basis.fixedSizes()))};
    if (published != nullptr && published->n1SearchRange && published->cvRange.contains(std::ranges::max(problem.cvs)))
        range = *published->n1SearchRange;
    const Plan& plan = problem.plan;
    const int highest =
        std::min({static_cast<int>(range.upper), kMaxFirstStage, plan.staging->stopAbove.value_or(kMaxFirstStage),
                  plan.staging->cap.value_or(kMaxFirstStage) - 2});
    std::vector<int> sizes{static_cast<int>(range.lower)};
    while (sizes.back() + 2 <= highest)
        sizes.push_back(sizes.back() + 2);
    return sizes;
}

/// Rough optima over a coarse set of n1, then over ever closer neighbours of the best. Sorted by merit.
std::vector<Trial> surveyFirstStages(const DesignProblem& problem, const CostBasis& basis,
                                     const std::vector<int>& sizes, const Control& control) {
    std::vector<Trial> trials;
    std::vector<bool> seen(sizes.size());
    const auto solve = [&](const std::vector<int>& indices, Point start, const Control& part) {
        std::vector<Trial> added;
        for (const int index : indices)
            if (index >= 0 && index < std::ssize(sizes) && !seen[index]) {
                seen[index] = true;
                added.push_back({sizes[index]});
            }
        parallelFor(added.size(), part,
                    [&](std::size_t at) { added[at] = roughOptimum(problem, basis, added[at].n1, start, control); });
        trials.insert(trials.end(), added.begin(), added.end());
        std::ranges::sort(trials, {}, &Trial::merit);
    };
    const int last = static_cast<int>(sizes.size()) - 1;
    int stride = std::max(1, last / 8);
    std::vector<int> coarse{last};
    for (int index = 0; index < last; index += stride)
        coarse.push_back(index);
    solve(coarse, kStart, control.step(0, 0.7));
    for (; stride > 0; stride = stride == 1 ? 0 : (stride + 1) / 2) {
        const auto best = static_cast<int>(std::ranges::find(sizes, trials.front().n1) - sizes.begin());
        const int half = (stride + 1) / 2;
        solve({best - half, best + half, best - 2 * half, best + 2 * half}, trials.front().point, control.quiet());
    }
    return trials;
}

std::optional<OptimalDesign> verified(const DesignProblem& problem, const CostBasis& basis, const Trial& trial,
                                      const Control& control) {
    Plan plan = planAt(problem.plan, trial.n1, trial.point);
    for (double* level : {&plan.staging->alpha1, &plan.alpha, &plan.staging->futilityCi.value()})
        *level = std::max(1.0, std::floor(*level * 1e5)) / 1e5;
    const DesignCost cost = designCost(plan, basis, {.tolerance = kVerificationTolerance}, control.quiet());
    if (feasibilityMargin(cost, plan) < 0)
        return std::nullopt;
    // Fine enough that an excess which it could hide is far below a plateau's ripple.
    const WorstCase anyCv = worstAtAnyCv(plan, basis, kPlateauRipple / 10, control);
    return OptimalDesign{plan, cost, anyCv};
}

/// The CV off the grid, if any, at which the type I error must be held and is not.
std::optional<double> peakLeft(const DesignProblem& problem, const CostBasis& basis, const OptimalDesign& design,
                               const Control& control) {
    if (problem.holding == Holding::AtAnyCv && isInflated(design.plan, design.anyCv.error))
        return design.anyCv.cv;
    if (!problem.continuous)
        return std::nullopt;
    const Scenario scenario{basis.cvs().front()};
    const WorstCase worst = findWorstCase(Evaluator(design.plan, scenario, {.tolerance = kVerificationTolerance}),
                                          {{}, basis.cvs(), true}, scenario, control.quiet());
    return worst.error.exceeds(problem.plan.nominalAlpha) ? std::optional(worst.cv) : std::nullopt;
}

/// The precise optimum near a rough one. A peak that is left joins the constraints, and the search is repeated.
std::optional<OptimalDesign> polished(const DesignProblem& problem, const CostBasis& basis, Trial trial,
                                      const Control& control) {
    for (int round = 0; round < 8; ++round) {
        trial = LevelSearch(problem, basis, trial.n1, 1e-5, control, trial.peaks).run(trial.point, 0.1, 2e-4);
        std::optional<OptimalDesign> design = verified(problem, basis, trial, control);
        const std::optional<double> peak = design ? peakLeft(problem, basis, *design, control) : std::nullopt;
        if (!peak)
            return design;
        trial.peaks.push_back(*peak);
    }
    return std::nullopt;
}

NotReachable diagnose(const DesignProblem& problem, const CostBasis& basis, const std::vector<int>& sizes,
                      const Trial& nearest, const Control& control) {
    const DesignCost cost = designCost(planAt(problem.plan, nearest.n1, nearest.point), basis, {}, control.quiet());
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
            if (roughOptimum(relaxed, basis, nearest.n1, kStart, control).violation < kClearance)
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

bool canBeOptimised(const Plan& plan) {
    return plan.staging && plan.staging->asksPower() && plan.staging->reestimates() && !plan.staging->combines() &&
           !plan.staging->replicateAbove && plan.layout.periods() <= 2;
}

double objectiveValue(const DesignCost& cost, Objective objective) {
    return objective == Objective::XuCost ? cost.cost : cost.expectedN;
}

double feasibilityMargin(const DesignCost& cost, const Plan& plan) {
    double margin = cost.powers[cost.leastPower()].value - plan.staging->targetPower;
    for (const Probability& error : cost.typeOneErrors)
        margin = std::min(margin, plan.nominalAlpha + error.error - error.value);
    return margin;
}

std::variant<OptimalDesign, NotReachable> optimiseDesign(const DesignProblem& problem, const Control& control) {
    if (!canBeOptimised(problem.plan))
        throw InputError(Field::Method,
                         Message::tr("Only unscaled two-stage designs of type 1 or 2, in a 2x2 crossover or parallel "
                                     "groups, can be optimised; start from one of Xu's or Potvin's."));
    const CostBasis basis(problem.plan, problem.cvs);
    std::vector<int> sizes = problem.firstStages.empty() ? usualFirstStages(problem, basis) : problem.firstStages;
    std::ranges::sort(sizes);
    for (const int n1 : {sizes.front(), sizes.back()})
        if (const Scenario scenario{problem.cvs.front()};
            !Evaluator(withSubjects(problem.plan, {n1}), scenario).canBeExact(scenario))
            throw InputError(Field::Method, Message::tr("Optimising needs the exact engine: assume a fixed ratio, and "
                                                        "for parallel groups choose the t-test or the ANOVA."));

    std::vector<Trial> trials = surveyFirstStages(problem, basis, sizes, control.step(0, 0.6));
    const Trial nearest = std::ranges::min(trials, {}, &Trial::violation);
    trials.resize(std::min<std::size_t>(trials.size(), 3));
    if (std::ranges::find(trials, nearest.n1, &Trial::n1) == trials.end())
        trials.push_back(nearest);

    std::vector<std::optional<OptimalDesign>> designs(trials.size());
    parallelFor(trials.size(), control.step(0.6, 1), [&](std::size_t at) {
        if (trials[at].violation < 1e-3)
            designs[at] = polished(problem, basis, trials[at], control);
    });
    std::erase_if(designs, [](const auto& design) { return !design; });
    if (designs.empty())
        return diagnose(problem, basis, sizes, nearest, control);
    return std::ranges::min(designs, {},
                            [&problem](const std::optional<OptimalDesign>& design) {
                                return objectiveValue(design->cost, problem.objective);
                            })
        .value();
}

} // namespace beplan
