#pragma once
// A study's chance of passing jumps where an estimate enters the interval that passes in stage 1. That interval moves
// with the variance, and quasi-random points resolve such a slanted edge slowly. So a fixed share of the coordinate's
// range is given to the estimates inside and the rest to those outside, and a weight makes up for it. The jump then
// lies straight across its axis. The mean is unbiased whatever the intervals and the share are.

#include "core/simulation/normal_box.h"

#include <optional>

namespace beplan::simulation {

class AlignedNormal {
public:
    /// With the share that suits this block of windows. None if next to all estimates lie on one side.
    static std::optional<AlignedNormal> suitedTo(const Windows& windows);

    /// Moves the standard normals, and returns their weights.
    Block<float> place(const Windows& windows, Block<float>& normals) const;

private:
    explicit AlignedNormal(float share) : share_(share) {}

    float share_;
};

} // namespace beplan::simulation
