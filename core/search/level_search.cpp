#include "core/search/level_search.h"

#include "core/search/quadratic_model.h"

#include <memory>

namespace beplan {
namespace {

constexpr double kAlphaUnit = 0.1;
constexpr double kBoundUnit = 0.02;

using LevelBox = QuadraticModel::Box;

LevelBox boxOf(const Plan& plan) {
    const Interval bound = plan.mayReplicate() ? Interval{0.10, 0.80} : Interval{0.5, 1};
    return {{0.02, 0.2, bound.lower / kBoundUnit}, {10, 10, bound.upper / kBoundUnit}};
}

class LevelSearch {
public:
    LevelSearch(const DesignProblem& problem, const CostBasis& basis, const LevelTrial& start, Rigour rigour,
                const Control& control)
        : problem_(problem), basis_(basis), control_(control.quiet()), box_(boxOf(problem.plan)),
          settings_(rigour == Rigour::Rough ? roughly() : EngineSettings()), best_{start.n1, box_.nearest(start.point),
                                                                                   start.peaks} {}

    LevelTrial run() {
        constexpr int kMostModels = 12;
        const bool rough = settings_.rigour == Rigour::Rough;
        const double step = rough ? 0.3 : 0.15;
        const double worthwhile = rough ? 0.02 : 0.002;
        double reach = rough ? 1.5 : 0.4;
        values_ = valuesAt(best_.point, settings_);
        best_ = trialOf(best_.point, values_);
        for (int round = 0; round < kMostModels && reach > 0.02; ++round) {
            const LevelTrial before = best_;
            tryModel({[this](const LevelPoint& point) { return valuesAt(point, roughly()); }, before.point,
                      std::min(step, reach), box_, control_},
                     box_.around(before.point, reach), worthwhile);
            double moved = 0;
            for (std::size_t axis = 0; axis < before.point.size(); ++axis)
                moved = std::max(moved, std::abs(best_.point[axis] - before.point[axis]));
            // Within its own steps a model is as good as a new one.
            if (settled_ && (moved <= 1.5 * step || before.merit() - best_.merit() < worthwhile))
                break;
            reach *= moved == 0 ? 0.35 : moved > 0.9 * reach ? 1.5 : 1;
        }
        return best_;
    }

private:
    /// The constraints weigh as much as this in the objective's units, which helps COBYLA.
    static constexpr double kConstraintUnit = 1e3;

    /// Goes to the model's optimum, and corrects the model by what it finds there, until the two agree.
    void tryModel(QuadraticModel model, const LevelBox& region, double worthwhile) {
        constexpr int kMostCorrections = 4;
        LevelPoint point = best_.point;
        model.passThrough(point, values_);
        settled_ = false;
        for (int correction = 0; correction < kMostCorrections && !settled_; ++correction) {
            point = model.constrainedMinimum(region, point);
            const double expected = trialOf(point, model(point)).merit();
            QuadraticModel::Values values = valuesAt(point, settings_);
            model.passThrough(point, values);
            const LevelTrial trial = trialOf(point, values);
            settled_ =
                std::abs(trial.merit() - expected) < 5 * worthwhile && trial.merit() < best_.merit() + 5 * worthwhile;
            if (trial.merit() < best_.merit()) {
                best_ = trial;
                values_ = std::move(values);
            }
        }
    }

    [[nodiscard]] LevelTrial trialOf(const LevelPoint& point, const QuadraticModel::Values& values) const {
        return {best_.n1, point, best_.peaks, values.front(),
                std::max(0.0, *std::max_element(values.begin() + 1, values.end())) / kConstraintUnit};
    }

    /// The objective, and then each constraint's excess.
    [[nodiscard]] QuadraticModel::Values valuesAt(const LevelPoint& point, const EngineSettings& settings) const {
        const Plan plan = planAt(problem_, {best_.n1, point});
        const DesignCost cost = designCost(plan, basis_, settings, control_, partsForSearch(problem_));
        QuadraticModel::Values values{cost.of(problem_.objective)};
        const auto constrain = [&values](double excess) { values.push_back(kConstraintUnit * excess); };
        for (std::size_t cv = 0; cv < basis_.cvs().size(); ++cv) {
            // On a type 2 design's plateau there is no clearance to be had: it shrinks with the chance of leaving it.
            const double clearance = kClearance * std::min(1.0, 10 * cost.unpowered[cv]) - 5e-8;
            constrain(cost.typeOneErrors[cv].value - plan.nominalAlpha + clearance);
            constrain(0.1 * (plan.staging->targetPower + 5 * kClearance - cost.powers[cv].value));
        }
        for (const HeldPoint& peak : best_.peaks)
            constrain(peak.errorOf(plan, settings).value - plan.nominalAlpha + kClearance);
        return values;
    }

    const DesignProblem& problem_;
    const CostBasis& basis_;
    Control control_;
    LevelBox box_;
    EngineSettings settings_;
    LevelTrial best_;
    QuadraticModel::Values values_; ///< at the best point
    bool settled_ = false;          ///< the last model foretold what was found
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

LevelTrial searchLevels(const DesignProblem& problem, const CostBasis& basis, const LevelTrial& start, Rigour rigour,
                        const Control& control) {
    return LevelSearch(problem, basis, start, rigour, control).run();
}

} // namespace beplan
