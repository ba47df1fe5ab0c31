#pragma once
// The sufficient statistics of a stage, and of both stages together.

#include "core/design/plan.h"

namespace beplan {

/// What an analysis of one stage, or of both, yields on the log scale.
template <class Real>
struct BasicStageResult {
    Real estimate = 0;
    Real se = 0;
    Real df = 0;       ///< fractional for Welch's test
    Real variance = 0; ///< the residual mean square; for parallel groups, the pooled variance

    [[nodiscard]] BasicInterval<Real> interval(Real t) const { return {estimate - t * se, estimate + t * se}; }
};
using StageResult = BasicStageResult<double>;

/// Evaluable subjects in the first sequence and in the others, or in the test and the reference group.
struct StageSizes {
    int first = 0;
    int second = 0;

    [[nodiscard]] int total() const { return first + second; }
    /// var(d)/σ² in a 2×2 crossover or in parallel groups
    [[nodiscard]] double varianceFactor(Groups groups) const {
        return (groups == Groups::Crossover ? 0.5 : 1.0) * (1.0 / first + 1.0 / second);
    }
};

template <class Real>
struct BasicStageSums {
    Real estimate = 0;
    Real squares = 0; ///< residual sum of squares
    Real varianceFactor = 0;
    int df = 0;

    [[nodiscard]] BasicStageResult<Real> result() const {
        return {estimate, std::sqrt(varianceFactor * squares / df), static_cast<Real>(df), squares / df};
    }
};
using StageSums = BasicStageSums<double>;

/// The model with a stage term, which for a crossover is the EMA's: the precision-weighted mean, and
/// SS = SS1 + SS2 + (d1 − d2)²/(v1 + v2) on df1 + df2 + 1 df.
template <class Real = double>
BasicStageSums<Real> pool(const BasicStageSums<Real>& one, const BasicStageSums<Real>& two) {
    const Real inverse = 1 / (one.varianceFactor + two.varianceFactor);
    const Real difference = one.estimate - two.estimate;
    return {one.estimate - one.varianceFactor * inverse * difference,
            one.squares + two.squares + difference * difference * inverse,
            one.varianceFactor * two.varianceFactor * inverse, one.df + two.df + 1};
}

/// One group of a parallel study.
template <class Real>
struct BasicGroupSums {
    Real mean = 0;
    Real squares = 0;
    int n = 0;
};
using GroupSums = BasicGroupSums<double>;

/// A group's subjects of both stages, the stage ignored.
template <class Real = double>
BasicGroupSums<Real> merge(const BasicGroupSums<Real>& one, const BasicGroupSums<Real>& two) {
    const Real share = static_cast<Real>(two.n) / static_cast<Real>(one.n + two.n);
    const Real difference = two.mean - one.mean;
    return {one.mean + share * difference,
            one.squares + two.squares + static_cast<Real>(one.n) * share * difference * difference, one.n + two.n};
}

template <class Real = double>
BasicStageSums<Real> sumsOfGroups(const BasicGroupSums<Real>& test, const BasicGroupSums<Real>& reference) {
    return {test.mean - reference.mean, test.squares + reference.squares,
            1 / static_cast<Real>(test.n) + 1 / static_cast<Real>(reference.n), test.n + reference.n - 2};
}

/// Welch's test with Satterthwaite's df, or else the t-test.
template <class Real = double>
BasicStageResult<Real> compareGroups(const BasicGroupSums<Real>& test, const BasicGroupSums<Real>& reference,
                                     ParallelTest kind) {
    BasicStageResult<Real> result = sumsOfGroups(test, reference).result();
    if (kind == ParallelTest::Welch) {
        const Real perTestDf = 1 / static_cast<Real>(test.n - 1);
        const Real perReferenceDf = 1 / static_cast<Real>(reference.n - 1);
        const Real ofTest = test.squares * (perTestDf / static_cast<Real>(test.n));
        const Real total = ofTest + reference.squares * (perReferenceDf / static_cast<Real>(reference.n));
        const Real share = ofTest / total;
        result.se = std::sqrt(total);
        result.df = 1 / (share * share * perTestDf + (1 - share) * (1 - share) * perReferenceDf);
    }
    return result;
}

} // namespace beplan
