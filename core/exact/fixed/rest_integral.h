#pragma once
// The inner integral of a single stage: the probability of passing given s²wR, over the chi variable y of the rest of
// the standard error.

#include "core/design/acceptance.h"
#include "core/numerics/chi_law.h"

#include <span>

namespace beplan::exact {

/// Integrals are taken in batches, so that Φ is evaluated in one long loop: prepare() and add() each, then finish().
class RestIntegral {
public:
    /// The values of y that count: all but the tails beyond a normal deviate.
    struct Reach {
        double deviate = 0;
        Interval range;
    };

    /// `mean` is that of the estimate, given y.
    RestIntegral(const SimpleLaw& law, Line mean, double tolerance);

    [[nodiscard]] Reach reach(double deviate) const { return {deviate, rest_.range(deviate)}; }
    /// Splits the integral at the kinks of the passing interval. `base` is what s²wR adds to SE².
    void prepare(const Requirement& asked, double base, const Reach& reach);
    /// Adds the prepared integral to the batch. `effort` multiplies the number of nodes; at 1 the error is about the
    /// tolerance or less.
    void add(double effort);
    /// The batch's integrals in their order, valid until the next add().
    std::span<const double> finish();

private:
    /// A range of y without a kink. If the edges are straight, they are these lines in √(offset_ + y²).
    struct Part {
        Interval range;
        double sweep = 0; ///< how far an edge moves, in standard deviations of the estimate
        Line lower;
        Line upper;
    };

    /// An integral of the batch: what is known of it, and where its nodes end among those that wait for Φ.
    struct Pending {
        double sum = 0;
        std::size_t end = 0;
    };

    [[nodiscard]] bool straightInError() const;
    /// Whether the edges are lines in √(offset_ + y²), as they are in SE without a drift.
    [[nodiscard]] bool straight() const { return straightInError() && mean_.slope == 0; }
    [[nodiscard]] double seAt(double y) const { return std::sqrt(base_ + law_.errorPerRest * y * y); }
    /// The estimates that pass, as normal deviates; `se` is seAt(y).
    [[nodiscard]] Interval edgesAt(double y, double se) const;
    void addPart(Interval range, Interval errors);
    /// The order of the Gauss rule for y that meets the tolerance without a kink, or more than the highest.
    [[nodiscard]] int smoothOrder() const;

    void addNode(double weight, Interval edges);
    void addAllOfY(int nodes);
    void addAlongCurves(const Part& part, int nodes);
    [[nodiscard]] double alongLines(const Part& part, int nodes) const;

    const SimpleLaw& law_;
    Line mean_;
    double tolerance_;
    double precision_;    ///< 1/sd
    double rootPerError_; ///< √(offset_ + y²)/SE
    ChiLaw rest_;

    Requirement asked_;
    double base_ = 0;
    double offset_ = 0; ///< base_ in units of y²
    double deviate_ = 0;
    bool kinked_ = false;
    std::vector<Part> parts_;

    std::vector<Pending> pending_;
    std::vector<double> weights_, edges_; ///< of the nodes that wait, with two edges each
    std::vector<double> nodes_, integrals_;
};

} // namespace beplan::exact
