#pragma once
// The decisions of a two-stage study. The exact engine, the simulator and the evaluation of real data all use these.

#include "core/design/layout.h"
#include "core/design/size_thresholds.h"
#include "core/design/stage_layout.h"

namespace beplan {

/// Where a study is after stage 1, in the order in which the scheme asks.
enum class Branch {
    EstimateOutside, ///< stopped by the estimate before any test
    PassFirstTest,   ///< passed at α1
    PassPowered,     ///< powered, and passed at the level that then applies
    FailPowered,     ///< powered, and failed
    FutileInterval,
    FutileEstimate,
    Continue,
    TooLarge ///< the total would exceed the limit
};
inline constexpr std::size_t kBranches = 8;

inline bool passed(Branch branch) {
    return branch == Branch::PassFirstTest || branch == Branch::PassPowered;
}

/// Whether nothing but the size of stage 2 can end the study here.
inline bool needsStageTwo(Branch branch) {
    return branch == Branch::Continue || branch == Branch::TooLarge;
}

/// The questions of stage 1 for one standard error, each as the interval of estimates that answer yes.
template <class Real>
struct BasicGates {
    BasicInterval<Real> admitted;
    BasicInterval<Real> firstTest;
    BasicInterval<Real> poweredTest;
    bool powered = false;
    BasicInterval<Real> hopefulInterval;
    BasicInterval<Real> hopefulEstimate;

    [[nodiscard]] Branch decide(Real estimate) const { return static_cast<Branch>(numberOfBranch(estimate)); }

    /// Never TooLarge, which depends on the size. The questions come in reverse, each overruling those before it, and
    /// the answer is a real number, so that a compiler can put them to a whole vector of studies at once.
    [[nodiscard]] Real numberOfBranch(Real estimate) const {
        Real number = static_cast<int>(Branch::Continue);
        const auto ask = [&number](bool yes, Branch branch) { number = yes ? static_cast<int>(branch) : number; };
        ask(!hopefulEstimate.contains(estimate), Branch::FutileEstimate);
        ask(!hopefulInterval.contains(estimate), Branch::FutileInterval);
        ask(powered, Branch::FailPowered);
        ask(poweredTest.contains(estimate), Branch::PassPowered);
        ask(firstTest.contains(estimate), Branch::PassFirstTest);
        ask(!admitted.contains(estimate), Branch::EstimateOutside);
        return number;
    }
};
using Gates = BasicGates<double>;

/// Stage 1's constants for one number of degrees of freedom.
template <class Real>
struct BasicStageOneTests {
    BasicInterval<Real> limits;
    BasicInterval<Real> admitted;
    BasicInterval<Real> futilityRegion;
    BasicInterval<Real> hopefulEstimate;
    Real tFirst = 0;
    Real tPowered = 0;
    Real tFutility = 0;
    bool powerFirst = false;
    Real poweredSe = 0; ///< the study is powered up to this standard error, for an assumed ratio

    [[nodiscard]] BasicGates<Real> gates(Real se, bool powered) const {
        return gates(se, powered, tFirst, tPowered, tFutility);
    }

    /// With the critical values of other df.
    [[nodiscard]] BasicGates<Real> gates(Real se, bool powered, Real ofFirst, Real ofPowered, Real ofFutility) const {
        // A test that is not made has an infinite critical value.
        const Real ifPowered = powerFirst ? kInfinityOf<Real> : 0;
        const Real first = ofFirst + (powered ? ifPowered : 0);
        const Real second = powered ? ofPowered : kInfinityOf<Real>;
        return {admitted,
                limits.shrunk(first * se),
                limits.shrunk(second * se),
                powered,
                futilityRegion.shrunk(-ofFutility * se),
                hopefulEstimate};
    }

    /// The final test, given t(α2, df).
    [[nodiscard]] bool passesPooled(const BasicStageResult<Real>& pooled, Real critical) const {
        return limits.shrunk(critical * pooled.se).contains(pooled.estimate);
    }
};
using StageOneTests = BasicStageOneTests<double>;

struct Interim {
    Branch branch = Branch::Continue;
    int total = 0;          ///< subjects dosed in both stages; n1 unless the study continues
    bool replicate = false; ///< stage 2 changes to a replicate layout
};

/// For a study that needs a second stage. A total of 0 is too large.
inline Interim goingOn(int total, int n1) {
    return {total > 0 ? Branch::Continue : Branch::TooLarge, total > 0 ? total : n1};
}

/// The total as a step function of stage 1's variance: `total` applies up to `variance`. A total of 0 is too large.
struct SizeStep {
    double variance = 0;
    int total = 0;
    bool replicate = false; ///< stage 2 changes to a replicate layout
};

/// The evaluable totals that lead to different sizes. A study takes the first rung that is enough, or else the last.
struct SizeLadder {
    int lowest = 0;
    int rungs = 1;
    int step = 2; ///< the number of sequences

    [[nodiscard]] int evaluable(int rung) const { return lowest + step * rung; }
};

/// The normal deviates that stage 2 of the combination test must reach in the tests of the two limits.
struct ConditionalCriticals {
    double lower = 0;
    double upper = 0;
};

/// t(α1, df); infinite where there is no such test.
double firstCritical(const Staging& staging, double df);

/// In each sequence; dropouts leave the largest.
std::vector<int> evaluableInFirstStage(const Plan& plan);
/// Stage 1's evaluable subjects. Throws InputError if they or the plan will not do.
StageShape checkedFirstStage(const Plan& plan);

class TwoStageScheme {
public:
    /// Throws InputError.
    explicit TwoStageScheme(const Plan& plan);

    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] const Staging& staging() const { return *plan_.staging; }
    [[nodiscard]] int n1() const { return n1_; }
    [[nodiscard]] const StageShape& firstStage() const { return first_; }
    /// That in which stage 2 is sized.
    [[nodiscard]] const StageLayout& layout() const { return layout_; }
    [[nodiscard]] int leastN2() const { return leastN2_; }
    /// The evaluable subjects of stage 2 in a study of `total` dosed subjects. A crossover splits them evenly; parallel
    /// groups are brought as near to equal size as possible.
    [[nodiscard]] StageShape secondStage(int total) const;
    /// The df of the sum of squares that stage 2 adds, if the variance is the same in both groups.
    [[nodiscard]] int secondStageDf(int total) const;

    /// Whether this metric can change stage 2 to a replicate layout. The members below are for a stage 2 in the layout
    /// of stage 1; exact::ReplicateStage has the rules of the other.
    [[nodiscard]] bool scales() const { return plan_.rule.switches(); }
    /// The variance of stage 1 above which it does; infinite if it cannot.
    [[nodiscard]] double replicateVariance() const { return replicateVariance_; }

    /// With the variance and the standard error that the power and the size follow.
    [[nodiscard]] StageResult asReviewed(StageResult stage1) const;
    [[nodiscard]] Interim interim(const StageResult& stage1) const;
    /// Stage 1's power at the plan's poweredAlpha().
    [[nodiscard]] double interimPower(const StageResult& stage1) const;
    /// The same as signedTostPower() gives it.
    [[nodiscard]] double signedInterimPower(const StageResult& stage1) const;
    /// The total for a study that continues, with cap and minimum applied; 0 if it is too large.
    [[nodiscard]] int totalAfter(const StageResult& stage1) const;

    /// From the evaluable total that gives the power to the dosed total; 0 if it is too large.
    [[nodiscard]] int bounded(int evaluable) const;
    [[nodiscard]] SizeLadder sizeLadder() const;
    /// Whether, of two studies that go on with one estimate and on one side of the target power, the one with the
    /// larger variance never needs fewer subjects. The member below is of use only then.
    [[nodiscard]] bool sizeRisesWithVariance() const;
    /// Not negative if this evaluable total is enough; it falls as the variance rises. `powered` says on which side
    /// of the target stage 1's power is taken to lie, since the conditional target jumps there.
    [[nodiscard]] double sizeSurplus(int evaluable, const StageResult& stage1, bool powered) const;

    [[nodiscard]] ConditionalCriticals conditionalCriticals(const StageResult& stage1) const;
    /// t(α2, df)
    [[nodiscard]] double finalCritical(double df) const { return (*finalCritical_)(df); }
    [[nodiscard]] bool passesPooled(const StageResult& pooled) const {
        return tests_.passesPooled(pooled, finalCritical(pooled.df));
    }
    [[nodiscard]] bool passesCombined(const StageResult& stage1, const StageResult& stage2) const;

    /// Whether the power step and N depend on stage 1's variance alone, so that the two members below describe them.
    [[nodiscard]] bool dependsOnVarianceOnly() const;
    [[nodiscard]] const StageOneTests& tests() const { return tests_; }
    /// The same for the df that Welch's test has found.
    [[nodiscard]] StageOneTests testsAt(double df) const;
    /// The steps that cover this range of stage 1's variance, ascending.
    [[nodiscard]] std::vector<SizeStep> sizeSteps(Interval variances) const;

private:
    /// What stage 2 is sized for under the rule of conditional power.
    struct ConditionalGoal {
        ConditionalCriticals criticals;
        double mean = 0;
        double variance = 0;
        double target = 0;
    };

    [[nodiscard]] double assumedMean(const StageResult& stage1) const;
    [[nodiscard]] double varianceOfMean(int subjects) const { return layout_.varianceFactor(subjects); }
    [[nodiscard]] int reestimationDf(int evaluable) const;
    /// Two subjects in each sequence.
    [[nodiscard]] int smallestSought() const { return 2 * layout_.sequences(); }
    [[nodiscard]] double varianceThreshold(int evaluable) const;
    [[nodiscard]] double surplusAtObservedRatio(int evaluable, const StageResult& stage1) const;
    /// None if the assumed ratio lies outside the limits.
    [[nodiscard]] std::optional<ConditionalGoal> conditionalGoal(const StageResult& stage1, double power1,
                                                                 bool powered) const;
    [[nodiscard]] double conditionalSurplus(int n2, const ConditionalGoal& goal) const;
    [[nodiscard]] int requiredForVariance(double variance) const;
    [[nodiscard]] int requiredForObservedRatio(const StageResult& stage1) const;
    [[nodiscard]] int requiredForCombination(const StageResult& stage1) const;

    Plan plan_;
    int n1_;
    StageShape first_;
    StageLayout layout_;
    int leastN2_;
    double replicateVariance_;
    bool sizedOnPooledDf_ = true;
    int largestUseful_ = 0; ///< from this evaluable total on, the cap or the stop applies
    double combinationCritical_ = 0;
    StageOneTests tests_;
    std::shared_ptr<const DfCurve> finalCritical_;
    std::shared_ptr<const DfCurve> thresholds_;
    /// For Welch's test, whose df vary from study to study.
    struct WelchCurves {
        std::shared_ptr<const DfCurve> first, powered, futility, poweredSe;
    } welch_;
};

} // namespace beplan
