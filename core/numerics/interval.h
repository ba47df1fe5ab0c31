#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>

namespace beplan {

template <class Real>
inline constexpr Real kInfinityOf = std::numeric_limits<Real>::infinity();
inline constexpr double kInfinity = kInfinityOf<double>;

/// A closed interval; the whole line by default, and empty when lower > upper.
template <class Real>
struct BasicInterval {
    Real lower = -kInfinityOf<Real>;
    Real upper = kInfinityOf<Real>;

    [[nodiscard]] bool contains(Real x) const { return static_cast<int>(lower <= x) & static_cast<int>(x <= upper); }
    [[nodiscard]] bool empty() const { return lower > upper; }
    [[nodiscard]] Real width() const { return upper - lower; }
    [[nodiscard]] Real middle() const { return (lower + upper) / 2; }
    /// Both ends moved inwards by `margin`, or outwards if it is negative.
    [[nodiscard]] BasicInterval shrunk(Real margin) const { return {lower + margin, upper - margin}; }
    [[nodiscard]] BasicInterval intersected(BasicInterval other) const {
        return {std::max(lower, other.lower), std::min(upper, other.upper)};
    }
    template <class Other>
    [[nodiscard]] BasicInterval<Other> as() const {
        return {static_cast<Other>(lower), static_cast<Other>(upper)};
    }

    bool operator==(const BasicInterval&) const = default;
};
using Interval = BasicInterval<double>;

/// Insertion sort, for the handful of points at which an integral is split.
inline void sortFew(double* values, std::size_t count) {
    for (std::size_t sorted = 1; sorted < count; ++sorted) {
        const double value = values[sorted];
        std::size_t at = sorted;
        for (; at > 0 && value < values[at - 1]; --at)
            values[at] = values[at - 1];
        values[at] = value;
    }
}

} // namespace beplan
