#include "core/search/level_search.h"

#include <nlopt.h>

#include <memory>

namespace beplan {
namespace {

constexpr double kAlphaUnit = 0.1;
constexpr double kBoundUnit = 0.02;

struct LevelBox {
    LevelPoint lowest;
    LevelPoint highest;
};

LevelBox boxOf(const Plan& plan) {
    const Interval bound = plan.mayReplicate() ? Interval{0.10, 0.80} : Interval{0.5, 1};
    return {{0.02, 0.2, bound.lower / kBoundUnit}, {10, 10, bound.upper / kBoundUnit}};
}

class LevelSearch {
public:
    LevelSearch(const DesignProblem& problem, const CostBasis& basis, const LevelTrial& start, double tolerance,
                const Control& control)
        : problem_(problem), basis_(basis), tolerance_(tolerance),
          control_(control.quiet()), last_{start.n1, {}, start.peaks}, best_{start.n1, start.point, start.peaks},
          constraints_(2 * basis.cvs().size() + start.peaks.size()) {}

    LevelTrial run(double firstStep, double lastStep) {
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> solver(nlopt_create(NLOPT_LN_COBYLA, 3),
                                                                            nlopt_destroy);
        solver_ = solver.get();
        const LevelBox box = boxOf(problem_.plan);
        nlopt_set_lower_bounds(solver_, box.lowest.data());
        nlopt_set_upper_bounds(solver_, box.highest.data());
        nlopt_set_min_objective(
            solver_, [](unsigned, const double* x, double*, void* self) { return visit(self, x).last_.objective; },
            this);
        nlopt_add_inequality_mconstraint(
            solver_, static_cast<unsigned>(constraints_.size()),
            [](unsigned, double* values, unsigned, const double* x, double*, void* self) {
                std::ranges::transform(visit(self, x).constraints_, values, [](double excess) { return 1e3 * excess; });
            },
            this, nullptr);
        nlopt_set_initial_step1(solver_, firstStep);
        nlopt_set_xtol_abs1(solver_, lastStep);
        nlopt_set_maxeval(solver_, 250);
        LevelPoint point = best_.point;
        for (std::size_t axis = 0; axis < point.size(); ++axis)
            point[axis] = std::clamp(point[axis], box.lowest[axis], box.highest[axis]);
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
            if (const LevelPoint point{x[0], x[1], x[2]}; point != self.last_.point)
                self.evaluate(point);
        } catch (...) {
            self.failure_ = std::current_exception();
            nlopt_force_stop(self.solver_);
        }
        return self;
    }

    void evaluate(const LevelPoint& point) {
        last_.point = point;
        const Plan plan = planAt(problem_, last_);
        const DesignCost cost = designCost(plan, basis_, {.tolerance = tolerance_}, control_, partsForSearch(problem_));
        auto constraint = constraints_.begin();
        for (std::size_t cv = 0; cv < basis_.cvs().size(); ++cv) {
            // On a type 2 design's plateau there is no clearance to be had: it shrinks with the chance of leaving it.
            const double clearance = kClearance * std::min(1.0, 10 * cost.unpowered[cv]) - 5e-8;
            *constraint++ = cost.typeOneErrors[cv].value - plan.nominalAlpha + clearance;
            *constraint++ = 0.1 * (plan.staging->targetPower + 5 * kClearance - cost.powers[cv].value);
        }
        for (const HeldPoint& peak : last_.peaks)
            *constraint++ = peak.errorOf(plan, tolerance_).value - plan.nominalAlpha + kClearance;
        last_.objective = cost.of(problem_.objective);
        last_.violation = std::max(0.0, std::ranges::max(constraints_));
        if (last_.merit() < best_.merit())
            best_ = last_;
    }

    const DesignProblem& problem_;
    const CostBasis& basis_;
    double tolerance_;
    Control control_;
    LevelTrial last_;
    LevelTrial best_;
    std::vector<double> constraints_;
    nlopt_opt solver_ = nullptr;
    std::exception_ptr failure_;
};

} // namespace

LevelTrial firstTrial(const DesignProblem& problem, int n1) {
    const double threshold = problem.plan.staging->second.threshold();
    return {n1,
            problem.plan.mayReplicate() ? LevelPoint{4, 5, threshold / kBoundUnit}
                                        : LevelPoint{5, 6.5, 0.92 / kBoundUnit},
            switchPoints(problem)};
}

Plan planAt(const DesignProblem& problem, const LevelTrial& trial) {
    Plan plan = withSubjects(problem.plan, {trial.n1});
    const LevelBox box = boxOf(plan);
    const auto inside = [&](std::size_t axis) {
        return std::clamp(trial.point[axis], box.lowest[axis], box.highest[axis]);
    };
    plan = withAlpha(plan, inside(1) * kAlphaUnit * plan.nominalAlpha);
    plan.staging->alpha1 = inside(0) * kAlphaUnit * plan.nominalAlpha;
    const double bound = std::min(1.0, inside(2) * kBoundUnit);
    if (plan.mayReplicate())
        plan.staging->second = SecondStage::replicateAbove(bound);
    else
        plan.staging->futilityCi = bound;

    return plan;
}

LevelTrial searchLevels(const DesignProblem& problem, const CostBasis& basis, const LevelTrial& start,
                        LevelEffort effort, const Control& control) {
    return LevelSearch(problem, basis, start, effort.tolerance, control).run(effort.firstStep, effort.lastStep);
}

} // namespace beplan
