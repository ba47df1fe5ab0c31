#pragma once

// The search for an optimal design, with its result as a user sees it. It throws InputError, also if there is none.

#include "core/document/figure.h"
#include "core/document/table.h"
#include "core/planning/optimising.h"

namespace beplan {

struct OptimisedDesign {
    Candidate candidate;
    Table comparison; ///< with the design that it started from
    Figure contour;
    QString conclusion; ///< with a warning if the level fails outside the range
};

/// `asked` is the starting design with the settings that are to be kept.
OptimisedDesign optimiseFrom(const Study& study, const Candidate& start, const Design& asked,
                             const OptimumRequest& request, const Control& control = {});

/// Empty unless stage 2 is sized for more than the target, to make up for the other metrics.
QString raisedTargetSentence(const Optimum& optimum, const Design& asked);

} // namespace beplan
