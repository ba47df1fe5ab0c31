#pragma once

// What one study of a protocol must pass, in the form that the joint power takes.

#include "core/protocol/protocol.h"

namespace beplan {

/// One rule put to one metric's data. A further test product repeats the metrics under further numbers.
struct Hurdle {
    Plan plan;
    Scenario scenario;
    std::size_t metric = 0;

    bool operator==(const Hurdle&) const = default;
};
using Demand = std::vector<Hurdle>;

/// The distinct parts of each study that the protocol stands for: one study, unless it is filed with each regulator
/// alone.
std::vector<std::vector<const Part*>> filingsOf(const Protocol& protocol);

/// One for each filing, with the assumed truth, for all the test products that must pass together.
std::vector<Demand> demandsOf(const Protocol& protocol);

/// Those between the metrics of a demand. Different comparisons share the errors of the product that they have in
/// common.
Correlations correlationsOf(const Protocol& protocol, const Truth& truth);

} // namespace beplan
