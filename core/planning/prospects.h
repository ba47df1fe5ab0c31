#pragma once

// What a whole study can expect, as values.

#include "core/design/level.h"

namespace beplan {

/// If it is planned for each regulator alone, the least power and the sizes of the one that asks for the most.
struct Prospects {
    Probability power;     ///< of passing in every part
    Characteristics sizes; ///< how its studies end
};

/// Orders outcomes by how hard they are to meet: by their mean size, and then by their lack of power.
inline std::pair<double, double> burdenOf(const Characteristics& outcomes) {
    return {outcomes.meanN(), -outcomes.pass()};
}

/// From the outcomes of each filing.
inline Prospects prospectsOf(const std::vector<Characteristics>& outcomes) {
    return {std::ranges::min_element(outcomes, {}, &Characteristics::pass)->power(),
            *std::ranges::max_element(outcomes, {}, burdenOf)};
}

struct WorstError {
    WorstCase at; ///< over all parts; zero if none has a type I error
    bool inflated = false;
};

/// What adjusting α costs a scaled design.
struct AdjustmentPrice {
    Probability powerUnadjusted;
    std::optional<int> sizeUnadjusted; ///< for the target power; none if it cannot be reached
    std::optional<int> sizeAdjusted;
};

} // namespace beplan
