#pragma once
// The decision scheme of a design, generated from its settings.

#include "core/figures/charts.h"

namespace beplan {

/// The way that one real study took.
struct SchemePath {
    Branch branch = Branch::Continue;
    std::optional<bool> passedStage2;
    bool replicate = false; ///< stage 2 has changed to a replicate layout
};

/// With the probability of each branch if `shares` is given, and with `path` highlighted if that is.
Flowchart flowchartOf(const Plan& plan, const Characteristics* shares, std::optional<SchemePath> path = std::nullopt);

Figure schemeFigure(const ChartInput& input);

} // namespace beplan
