#pragma once
// The search for an optimal design, with its result as a user sees it. These throw InputError, also if there is none.

#include "core/planning/results.h"
#include "core/search/optimise_design.h"

namespace beplan {

/// Without CVs. Cost and power are those of the first metric that is scaled, or else judged by its interval; the level
/// is held for every metric under every regulator.
DesignProblem problemOf(const Study& study, const Design& design);

struct OptimisedDesign {
    Candidate candidate;
    Table comparison; ///< with the design that it started from
    Figure contour;
    QString conclusion; ///< with what the whole study makes of it, and a warning if the level fails outside the range
};

OptimisedDesign optimiseFrom(const Study& study, const Candidate& start, const DesignProblem& problem,
                             const Control& control = {});

} // namespace beplan
