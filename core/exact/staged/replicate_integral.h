#pragma once
// The probability of going on in a replicate layout and passing by ABEL, with stage 1's variance in a piece.
//
// As in second_stage.h, d1 = u + c·w and the pooled sum of squares is SS1 + σ²(w² + X + Y); X is the chi-square behind
// s²wR, which sets the limits. If every study went on, w² would join Y and u would have a closed form, which leaves
// Gauss rules over s1, Y and X. The studies that end in stage 1 are taken off again, with one more rule over w.
// Where the variances of the products differ, σ² is their mean, X has a weight, and Y is a weighted sum.

#include "core/exact/staged/first_stage.h"
#include "core/exact/staged/replicate_stage.h"
#include "core/numerics/kernels.h"

namespace beplan::exact {

class ReplicateIntegral {
public:
    ReplicateIntegral(const TwoStageProblem& problem, const ReplicateStage& stage, Accuracy accuracy);

    /// Over the piece's mass. Raises the order of the rules of each of the two terms until two in a row agree.
    Probability conditionalPass(const Piece& piece, double tolerance);
    /// A bound on what the cut-off tails of X, w and d1 leave out of all pieces together.
    [[nodiscard]] double truncationError() const { return 10 * tail_; }

private:
    struct Pooled;

    /// Calls visit(s1, its weight).
    template <class Visit>
    void overFirstVariance(Interval range, int level, const Visit& visit) const;
    double ifAllWentOn(const Pooled& pooled, Interval range, int level);
    double ofThoseThatEnd(const Pooled& pooled, Interval range, int level);
    /// Of the terms that were added, which it forgets.
    double takeSum();
    /// Calls visit(limits of the test, constraint, sum of squares with X, weight), the first two in units of u.
    template <class Visit>
    void overReference(const Pooled& pooled, double squares, int level, const Visit& visit);
    void takeOffBand(const Pooled& pooled, Interval limits, Interval constraint, Interval band, double squares,
                     double weight, int level);
    void add(Interval passing, double weight);

    const TwoStageProblem& problem_;
    const ReplicateStage& stage_;
    std::vector<double> breaks_;
    double referenceShare_; ///< σ²wR over the mean variance: the weight of X
    Rigour rigour_;
    double tail_;
    double deviate_;
    std::vector<double> cuts_, nodes_, nodeWeights_; ///< of X
    std::vector<double> slices_;                     ///< of w
    std::vector<kernels::LensSlice> withinTest_, withinConstraint_;
    /// The terms: intervals in u with their weights, and what the kernel has summed.
    std::vector<double> edges_, weights_;
    double summed_ = 0;
};

} // namespace beplan::exact
