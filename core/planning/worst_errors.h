#pragma once
// Whether a design holds its level at any CV: the part of assessRisks() that a recommendation needs.

#include "core/planning/results.h"

namespace beplan {

struct WorstError {
    WorstCase at; ///< over all metrics and regulators; zero if none is tested by an interval
    bool inflated = false;
};

/// Sets `worst` in each of the design's tests. Whatever the study's settings, it uses the exact engine where
/// that applies, with a tolerance that cannot hide an inflation.
WorstError assessWorstErrors(DesignResult& design, const Control& control = {});

} // namespace beplan
