#pragma once

#include "core/planning/performance.h"
#include "core/planning/results.h"

namespace beplan {

/// Where the true ratio of the first metric lies.
enum class FirstRatio {
    AsAssumed,
    OnLimit ///< each regulator's own; the whole study's result is then that of the highest error
};

/// A design's result, without its candidate and its name.
DesignResult outcomesOf(const Study& study, const Performance& performance, FirstRatio ratio, const Control& control);

/// Sets `worst` in each of its tests.
void assessWorstCases(const Performance& performance, DesignResult& design, const Control& control);

} // namespace beplan
