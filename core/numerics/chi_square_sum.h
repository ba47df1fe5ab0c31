#pragma once
// A weighted sum Q of independent chi-squares, with a normal variable D made of the same standard normals z.
// In polar coordinates Q = scale·y² and D = drift·y, where y = |z| is a chi variable and (scale, drift) depends on the
// direction of z alone, so is independent of y. An expectation over (Q, D) is thus a mixture of expectations over a
// single chi variable. Scale and drift vary little and have moments in closed form, so a few directions stand for all.

#include "core/numerics/interval.h"

#include <span>
#include <vector>

namespace beplan {

class ChiSquareSum {
public:
    struct Direction {
        double scale = 0;
        double drift = 0;
        double weight = 0; ///< they sum to one; with more than one size of drift, some may be negative
    };

    void add(double weight, int df);
    /// For further standard normals z, adds Σ (row·z)² to Q, and to D the part of linear·z that these rows determine.
    /// The rows must be linearly independent.
    void addSquares(std::span<const std::vector<double>> rows, std::span<const double> linear);
    /// Takes out a chi-square that D does not depend on. False if Q has no such part.
    [[nodiscard]] bool remove(double weight, int df);

    [[nodiscard]] int df() const;
    [[nodiscard]] Interval weightRange() const;
    [[nodiscard]] double meanWeight() const;
    /// The coefficient of variation of the weights, each counted once a df.
    [[nodiscard]] double weightSpread() const;
    /// The variance of D.
    [[nodiscard]] double sharedVariance() const;

    /// The product of Gauss rules for the scale and for the square of the drift (with both signs), of at most these
    /// orders, with the weights that make it exact for their interpolating polynomial. Zero drifts leave D out.
    [[nodiscard]] std::vector<Direction> directions(int scales, int drifts) const;

private:
    struct Term {
        double weight = 0;
        int df = 0;
        double shared = 0; ///< the variance of D's part in this term's normals
    };

    void add(const Term& term);
    /// [b][a] is E[u^a·v^b], for u = (scale − its mean)/unit and v = drift²/its mean.
    [[nodiscard]] std::vector<std::vector<double>> moments(double unit, int powersOfScale, int powersOfDrift) const;

    std::vector<Term> terms_;
};

} // namespace beplan
