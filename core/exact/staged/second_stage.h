#pragma once
// The probability of going on and passing at stage 2, given that stage 1's variance lies in a piece.
//
// Write d1 = u + c·w, with u the pooled estimate and w the standardised difference between the stages, which is
// independent of u. The pooled sum of squares is SS1 + σ²w² + SS2. For given SS1 + SS2 the study passes inside a lens
// in the (u, w) plane, and goes on inside one or two slanted bands. u is integrated in closed form, w by Gauss–Legendre
// between the points where a band's edge meets the lens, and SS2 by Gauss–Laguerre, or by Gauss–Legendre up to the
// point where the lens vanishes if that is within reach.

#include "core/exact/staged/first_stage.h"
#include "core/numerics/kernels.h"

namespace beplan::exact {

class SecondStageIntegral {
public:
    SecondStageIntegral(const TwoStageProblem& problem, Accuracy accuracy);

    /// Raises the order of all three rules until two in a row agree to `tolerance`, which may be looser than the
    /// overall one for a piece of little mass.
    Probability conditionalPass(const Piece& piece, double tolerance);

    /// A bound on what the cut-off tails leave out of any of these probabilities, and on the error of Φ at the two
    /// edges of two bands.
    [[nodiscard]] double truncationError() const {
        // A generous count of the tails of u, w and SS2, in two bands and all their slices.
        constexpr double kTails = 40;
        return kTails * tail_ + (phi_ == kernels::Phi::Rough ? 4 * kernels::kRoughPhiError : 0);
    }

private:
    /// The pooled test for one N, in units of the pooled estimate's standard deviation.
    struct Pooled {
        kernels::Lens lens;
        double sd = 0;
        int df2 = 0;        ///< of SS2
        double closing = 0; ///< the sum of squares at which the lens vanishes
    };

    [[nodiscard]] Pooled pooledTest(int total) const;
    double atLevel(const Pooled& pooled, Interval range, int level, bool closingInReach);
    void drawSecondSquares(const Pooled& pooled, double room, int level, bool closingInReach);
    void addSlices(const Pooled& pooled, Interval band, double offset, double weight, int level);

    const TwoStageProblem& problem_;
    double tail_;
    double deviate_;
    Rigour rigour_;
    int firstLevel_;
    kernels::Phi phi_;
    std::vector<double> firstNodes_, firstWeights_, secondNodes_, secondWeights_;
    std::vector<kernels::LensSlice> slices_;
};

} // namespace beplan::exact
