#pragma once
// The probability that correlated standard normals all lie in their intervals, by Genz's (1992) separation of
// variables: each is placed inside its interval in turn, and the conditional probabilities are multiplied.
// Φ is read from a table, with an absolute error below 6e-7, and so is its inverse, to 1e-5.

#include "core/design/correlations.h"
#include "core/numerics/interval.h"

#include <cmath>

namespace beplan::simulation {

class NormalTables {
public:
    static const NormalTables& shared();

    [[nodiscard]] double cdf(double x) const {
        return interpolated(cdf_, (std::clamp(x, -kEnd, kEnd) + kEnd) * (kCells / (2 * kEnd)));
    }
    [[nodiscard]] double mass(Interval range) const { return std::max(0.0, cdf(range.upper) - cdf(range.lower)); }
    [[nodiscard]] double quantile(double probability) const {
        const double tail = std::min(probability, 1 - probability);
        if (tail >= kTail)
            return interpolated(centre_, (probability - kTail) * (kCells / (1 - 2 * kTail)));
        const double depth = std::sqrt(-2 * std::log(std::max(tail, kSmallestTail)));
        return std::copysign(interpolated(tail_, depth * (kCells / kEnd)), probability - 0.5);
    }

private:
    static constexpr int kCells = 4096;
    static constexpr double kEnd = 8;
    static constexpr double kTail = 0.02;
    static constexpr double kSmallestTail = 1e-12;
    using Table = std::array<float, kCells + 2>;

    NormalTables();
    static double interpolated(const Table& table, double position) {
        const auto cell = static_cast<int>(position);
        return table[cell] + (position - cell) * (table[cell + 1] - table[cell]);
    }

    Table cdf_{};
    Table centre_{};
    Table tail_{}; ///< by √(−2 ln p)
};

class NormalBox {
public:
    using Sides = std::array<Interval, kMaxMetrics>;
    /// Independent standard normals that say where each variable but the last is placed.
    using Placing = std::array<double, kMaxMetrics - 1>;

    NormalBox(const Correlations& correlations, std::size_t metrics);

    /// Its mean over the placings is the probability. It varies least if the narrowest side comes first.
    [[nodiscard]] double probability(const Sides& sides, const Placing& placing) const;

private:
    const NormalTables& normal_ = NormalTables::shared();
    std::size_t metrics_;
    std::vector<Mixing> ofSubset_; ///< a variable without bounds is left out
};

} // namespace beplan::simulation
