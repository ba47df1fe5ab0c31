#pragma once
// An acceptance rule as one function, from the observed variances to the estimates that pass. The exact engine
// integrates it, the simulator samples it, and the evaluation of real data applies it.

#include "core/design/acceptance_rule.h"
#include "core/design/alpha_table.h"
#include "core/numerics/chebyshev.h"

#include <memory>

namespace beplan {

/// One of the criteria that make up a rule, taken alone.
enum class Component { All, Average, Scaled, Estimate, VarianceRatio };

/// The components that can fail a study under this rule; empty if there is only one.
std::vector<Component> componentsOf(const AcceptanceRule& rule);

/// What a rule asks of a study with a given s²wR.
struct Requirement {
    enum class Test { None, ConfidenceInterval, HoweBound, NoncentralT };

    Test test = Test::None;
    Interval limits;            ///< for the confidence interval
    double t = 0;               ///< t(α, df)
    double scaledLimit = 0;     ///< k·swR; for the non-central t, H·k·swR
    double referenceMargin = 0; ///< Howe's Cs − Es
    const Function* noncentralQuantile = nullptr;
    Interval constraint;    ///< on the estimate …
    double constraintT = 0; ///< … or, with t here, on the confidence interval
    double maxTestVariance = kInfinity;

    /// The estimates that pass the main test. When there are none the ends cross, and stay continuous in `se`.
    [[nodiscard]] Interval testInterval(double se) const {
        return test == Test::ConfidenceInterval ? limits.shrunk(t * se) : scaledInterval(se);
    }
    [[nodiscard]] Interval constraintInterval(double se) const { return constraint.shrunk(constraintT * se); }
    [[nodiscard]] Interval passing(double se) const { return testInterval(se).intersected(constraintInterval(se)); }
    /// Howe's upper confidence bound on μ² − k²σ²wR.
    [[nodiscard]] double howeBound(double estimate, double se) const;

private:
    [[nodiscard]] Interval scaledInterval(double se) const;
};

class Acceptance {
public:
    Acceptance(const AcceptanceRule& rule, double alpha, DegreesOfFreedom df);

    /// The same rule with α chosen from each study's observed CVwR.
    [[nodiscard]] Acceptance withAlphaByCv(Function alphaOfCv) const;
    [[nodiscard]] Acceptance withAlphaTable(const AlphaTable& table) const;
    /// For the exact engine, which then counts only the studies whose observed CVwR lies in this range.
    [[nodiscard]] Acceptance onlyAt(Interval cvs) const;
    [[nodiscard]] Acceptance only(Component component) const;

    /// Whether what is asked depends on s²wR. A component may not, though its rule does.
    [[nodiscard]] bool usesReference() const;
    [[nodiscard]] Requirement given(double referenceVariance) const;
    [[nodiscard]] bool passes(double estimate, const Variances& observed) const;
    /// The values of s²wR at which the rule changes its form, ascending.
    [[nodiscard]] std::vector<double> referenceBreaks() const;
    [[nodiscard]] Interval countedVariances() const { return counted_; }
    /// The upper 1 − α confidence limit of σwT/σwR.
    [[nodiscard]] double sdRatioUpperLimit(const Variances& observed) const;
    [[nodiscard]] const AcceptanceRule& rule() const { return rule_; }

private:
    struct Quantiles {
        double t = 0;
        double chiSquareShare = 1; ///< dfR over the 1 − α quantile of χ²(dfR)
        double fisher = 1;         ///< the α quantile of F(dfT, dfR)
    };

    struct Band {
        double upToVariance = 0;
        Quantiles quantiles;
    };

    [[nodiscard]] Quantiles quantilesAt(double alpha) const;
    [[nodiscard]] Quantiles quantilesGiven(double referenceVariance) const;
    [[nodiscard]] Requirement whole(double referenceVariance) const;

    AcceptanceRule rule_;
    DegreesOfFreedom df_;
    Quantiles quantiles_;
    Interval limits_;
    Interval estimateLimits_;
    std::optional<Interval> widened_;
    double switchVariance_;
    double capVariance_;
    Component component_ = Component::All;
    Function alphaOfCv_;
    std::vector<Band> bands_;
    Interval counted_{0, kInfinity};
    std::shared_ptr<const Function> noncentralQuantile_;
};

} // namespace beplan
