#pragma once
// Stage 1 of a two-stage design. Its variance is σ²·s²/df with s a chi variable; the range of s is cut into pieces in
// each of which N is constant and every boundary on the estimate is a straight line in s.

#include "core/design/characteristics.h"
#include "core/numerics/chi_law.h"

namespace beplan::exact {

/// A two-stage design in a scenario.
struct TwoStageProblem {
    TwoStageProblem(const TwoStageScheme& design, const Scenario& scenario);

    [[nodiscard]] double seAt(double s) const { return sd * s / chi.centre; }
    [[nodiscard]] double chiAt(double se) const { return se / sd * chi.centre; }
    /// The length of a range of s, in units over which stage 1's integrand changes about as a normal density does.
    [[nodiscard]] double lengthOf(Interval range) const;

    const TwoStageScheme& scheme;
    double mean;
    double variance; ///< the mean of the two products'
    double referenceVariance;
    double varianceFactor;
    double sd; ///< of stage 1's estimate
    ChiLaw chi;
    double otherMean;   ///< of a second candidate
    double correlation; ///< of the two candidates' estimates
};

struct Piece {
    Interval range;
    int total = 0;          ///< N; 0 if it is too large
    bool wholeStep = true;  ///< no other piece has its N
    double mass = 0;        ///< P(s in range)
    double continues = 0;   ///< P(s in range, and the study goes on)
    bool replicate = false; ///< stage 2 changes to a replicate layout; such pieces come last
};

struct FirstStage {
    std::array<double, kBranches> branches{};
    std::vector<Piece> pieces; ///< those from which studies go on, in runs of ascending N
    double error = 0;
    int largestTotal = 0; ///< in the range of s that was integrated, or just beyond it
};

FirstStage integrateFirstStage(const TwoStageProblem& problem, Accuracy accuracy);

} // namespace beplan::exact
