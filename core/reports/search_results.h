#pragma once
// The searches for α and for an optimal design, with their results as a user sees them. These throw InputError, also
// for a search that cannot succeed.

#include "core/results/evaluation.h"
#include "core/search/adjust_alpha.h"
#include "core/search/optimise_design.h"

namespace beplan {

struct AdjustedDesign {
    Design plan; ///< with α rounded down to four significant digits; it holds for every metric and regulator
    QString conclusion;
    Figure before;
    Figure after;
};

AdjustedDesign adjustDesign(const StudyResult& result, std::size_t design, const std::vector<int>& sizes, Interval cvs,
                            Adjusting what, const Control& control = {});

struct OptimisedDesign {
    Candidate candidate;
    Table comparison; ///< with the design that it started from
    Figure contour;
    QString warning; ///< if the level fails at a CV outside the range
};

OptimisedDesign optimiseFrom(const Candidate& start, const DesignProblem& problem, const Control& control = {});

} // namespace beplan
