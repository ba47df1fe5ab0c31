#pragma once
// Sums over points (estimate, standard error) of stage 1: of their probability, and of their probability of passing at
// stage 2. Each lane of a vector is one point, and takes its own integral over stage 2's chi variable s.

#include "core/numerics/kernels.h"

#include <optional>

namespace beplan::kernels {

/// The points of a cubature rule. Every array is padded to a multiple of GaussRule::kPadding.
struct PlanePoints {
    std::vector<double> estimates;
    std::vector<double> errors;
    std::vector<double> logWeights; ///< ln(weight·SE^(df − 1)): the part of the density that no scenario changes
    std::vector<double> tLower;     ///< for the combination test: what stage 2's t statistics must reach
    std::vector<double> tUpper;
    double largestT = 0;
};

/// The joint law of stage 1's estimate and standard error.
struct PlaneLaw {
    PlaneLaw(const ChiLaw& chi, double trueMean, double trueSd);

    /// The density is exp(logScale + (df − 1)·ln SE − (df·SE² + (estimate − mean)²)/(2·sd²)).
    double df;
    double mean;
    double sd;
    double logScale;

    /// Another estimate with the same sd. A point then counts only as far as that one lies further from zero.
    struct Rival {
        double mean = 0;
        double correlation = 0;
    };
    std::optional<Rival> rival;
};

/// How the expectation over s is taken.
struct SecondStageRule {
    ChiLaw chi;
    Interval range;     ///< all but negligible tails of s, or with no df only zero …
    double deviate = 0; ///< … which are those of a normal variable beyond this
    /// The Gauss rule of s. It serves unless the window of passing estimates closes within reach or has a steep edge,
    /// or there is none; then Gauss–Legendre runs up to the point of closing.
    const GaussRule* gauss = nullptr;
    int extraNodes = 0; ///< for Gauss–Legendre
    Phi phi = Phi::Precise;
};

/// The final test of both stages pooled. With the stages' standardised difference w and their sums of squares SS over
/// σ², it passes if ±slant·w + √(SS + w²) is at most the distance from stage 1's estimate to that limit, in `unit`s.
struct PooledTest {
    Interval limits;
    double unit = 0;
    double slant = 0;
    double secondSd = 0; ///< of stage 2's estimate
    double slope = 0;    ///< roughly, of the window's edges in s
};

struct PlaneMass {
    double all = 0;
    double passing = 0;
};

double planeMass(const PlanePoints& points, const PlaneLaw& law);

/// `limits` are less the true mean, in standard deviations of stage 2's estimate.
PlaneMass combinedMass(const PlanePoints& points, const PlaneLaw& law, const SecondStageRule& rule, Interval limits);

PlaneMass pooledMass(const PlanePoints& points, const PlaneLaw& law, const SecondStageRule& rule,
                     const PooledTest& test);

} // namespace beplan::kernels
