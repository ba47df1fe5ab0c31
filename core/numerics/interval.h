#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>

namespace beplan {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// A closed interval; the whole line by default, and empty when lower > upper.
struct Interval {
    double lower = -kInfinity;
    double upper = kInfinity;

    [[nodiscard]] bool contains(double x) const { return static_cast<int>(lower <= x) & static_cast<int>(x <= upper); }
    [[nodiscard]] bool empty() const { return lower > upper; }
    [[nodiscard]] double width() const { return upper - lower; }
    [[nodiscard]] double middle() const { return 0.5 * (lower + upper); }
    /// Both ends moved inwards by `margin`, or outwards if it is negative.
    [[nodiscard]] Interval shrunk(double margin) const { return {lower + margin, upper - margin}; }
    [[nodiscard]] Interval intersected(Interval other) const {
        return {std::max(lower, other.lower), std::min(upper, other.upper)};
    }
    bool operator==(const Interval&) const = default;
};

/// Insertion sort, for the handful of points at which an integral is split.
inline void sortFew(double* values, std::size_t count) {
    for (std::size_t sorted = 1; sorted < count; ++sorted)
        for (std::size_t at = sorted; at > 0 && values[at] < values[at - 1]; --at)
            std::swap(values[at], values[at - 1]);
}

} // namespace beplan
