#pragma once
// One-sided limits. The missing end lies so far out that no interval reaches it, so the engines need not know of it.

#include "core/design/scenario.h"

namespace beplan {

enum class Sides {
    Both,
    Lower, ///< non-inferiority
    Upper  ///< non-superiority
};

inline constexpr double kOpenLimit = 1e100;

inline Sides sidesOf(Limits limits) {
    return limits.upper >= kOpenLimit ? Sides::Lower : limits.lower <= 1 / kOpenLimit ? Sides::Upper : Sides::Both;
}

/// Keeps those ends.
inline Limits withSides(Limits limits, Sides sides) {
    return {sides == Sides::Upper ? 1 / kOpenLimit : limits.lower, sides == Sides::Lower ? kOpenLimit : limits.upper};
}

/// With the reciprocal of the other end in place of a missing one.
inline Limits closed(Limits limits) {
    const Sides sides = sidesOf(limits);
    return {sides == Sides::Upper ? 1 / limits.upper : limits.lower,
            sides == Sides::Lower ? 1 / limits.lower : limits.upper};
}

/// With an infinity in place of a missing end, for a figure or a result field.
inline Interval endsOf(Limits limits) {
    const Sides sides = sidesOf(limits);
    return {sides == Sides::Upper ? -kInfinity : limits.lower, sides == Sides::Lower ? kInfinity : limits.upper};
}

/// The limits that a protocol gives one metric, in place of those of the design and the regulator.
struct OwnLimits {
    std::optional<Limits> limits;
    Sides sides = Sides::Both;

    [[nodiscard]] bool any() const { return limits || sides != Sides::Both; }
    bool operator==(const OwnLimits&) const = default;
};

} // namespace beplan
