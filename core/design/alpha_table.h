#pragma once

#include "core/numerics/interval.h"

#include <algorithm>
#include <vector>

namespace beplan {

/// α as a step function of the observed CVwR.
struct AlphaTable {
    struct Band {
        double upToCv = kInfinity; ///< included
        double alpha = 0;
        bool operator==(const Band&) const = default;
    };
    std::vector<Band> bands; ///< ascending; the last has no end

    [[nodiscard]] double at(double cv) const { return std::ranges::lower_bound(bands, cv, {}, &Band::upToCv)->alpha; }
    bool operator==(const AlphaTable&) const = default;
};

} // namespace beplan
