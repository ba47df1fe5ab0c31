#pragma once
// The inner integral of a single stage: the probability of passing given s²wR, over the chi variable y of the rest of
// the standard error.

#include "core/design/acceptance.h"
#include "core/numerics/chi_law.h"

namespace beplan::exact {

class RestIntegral {
public:
    /// `mean` is that of the estimate, given y.
    RestIntegral(const SimpleLaw& law, Line mean, double tolerance);

    /// Splits the integral at the kinks of the passing interval. `base` is what s²wR adds to SE². The tails of y
    /// beyond the normal deviate `reach` may be left out.
    void prepare(const Requirement& asked, double base, double reach);
    /// `effort` multiplies the number of nodes; at 1 the error is about the tolerance or less.
    double value(double effort);

private:
    /// A range of y without a kink. If the edges are straight, they are these lines in rootAt(y).
    struct Part {
        Interval range;
        double sweep = 0; ///< how far an edge moves, in standard deviations of the estimate
        Line lower;
        Line upper;
    };

    [[nodiscard]] bool straightInError() const;
    [[nodiscard]] double seAt(double y) const { return std::sqrt(base_ + law_.errorPerRest * y * y); }
    [[nodiscard]] double rootAt(double y) const { return std::sqrt(offset_ + y * y); }
    /// The estimates that pass, as normal deviates.
    [[nodiscard]] Interval edgesAt(double y) const;
    void addPart(Interval range);

    [[nodiscard]] double overAllOfY(int nodes) const;
    [[nodiscard]] double alongLines(const Part& part, int nodes) const;
    double alongCurves(const Part& part, int nodes);

    const SimpleLaw& law_;
    Line mean_;
    double logTolerance_;
    ChiLaw rest_;
    Requirement asked_;
    double base_ = 0;
    double offset_ = 0; ///< base_ in units of y²
    double reach_ = 0;
    std::vector<Part> parts_;
    /// Without a kink: the order of the Gauss rule for y that meets the tolerance.
    double smoothOrder_ = kInfinity;
    std::vector<double> nodes_, weights_, edges_;
};

} // namespace beplan::exact
