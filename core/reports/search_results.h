#pragma once

// The search for α, with its result as a user sees it. It throws InputError, also if it cannot succeed.

#include "core/document/figure.h"
#include "core/planning/adjusting.h"
#include "core/planning/results.h"

namespace beplan {

struct AdjustedDesign {
    Design design; ///< its α holds for every metric and regulator
    QString conclusion;
    Figure before;
    Figure after;
};

/// Without a `range` the level is held at any CV.
AdjustedDesign adjustDesign(const StudyResult& result, std::size_t design, const std::vector<int>& sizes,
                            std::optional<Interval> range, Adjusting what, const Control& control = {});

/// The warning for a level that is held in a range of CVs only.
QString errorElsewhere(const WorstCase& worst);

} // namespace beplan
