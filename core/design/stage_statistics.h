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
struct GroupSums {
    double mean = 0;
    double squares = 0;
    int n = 0;
};

/// A group's subjects of both stages, the stage ignored.
inline GroupSums merge(const GroupSums& one, const GroupSums& two) {
    const double share = static_cast<double>(two.n) / (one.n + two.n);
    const double difference = two.mean - one.mean;
    return {one.mean + share * difference, one.squares + two.squares + one.n * share * difference * difference,
            one.n + two.n};
}

inline StageSums sumsOfGroups(const GroupSums& test, const GroupSums& reference) {
    return {test.mean - reference.mean, test.squares + reference.squares,
            StageSizes{test.n, reference.n}.varianceFactor(Groups::Parallel), test.n + reference.n - 2};
}

/// Welch's test with Satterthwaite's df, or else the t-test.
inline StageResult compareGroups(const GroupSums& test, const GroupSums& reference, ParallelTest kind) {
    StageResult result = sumsOfGroups(test, reference).result();
    if (kind == ParallelTest::Welch) {
        const double ofTest = test.squares / (test.n - 1) / test.n;
        const double ofReference = reference.squares / (reference.n - 1) / reference.n;
        const double total = ofTest + ofReference;
        result.se = std::sqrt(total);
        result.df = total * total / (ofTest * ofTest / (test.n - 1) + ofReference * ofReference / (reference.n - 1));
    }
    return result;
}

} // namespace beplan
