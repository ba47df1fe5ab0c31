#pragma once
// A study in which one metric's CV is known only within a range, and what a design achieves and costs over it.

#include "core/numerics/control.h"
#include "core/planning/outlay.h"
#include "core/planning/prospects.h"

namespace beplan {

/// The other metrics keep their CVs; the test's CV follows, with the ratio of the variances kept.
struct CvSpan {
    Study study;
    Interval cvs;
    std::size_t metric = 0;

    [[nodiscard]] Study at(double cv) const;
    /// This many CVs, evenly from end to end; one if the range is a single CV.
    [[nodiscard]] std::vector<double> grid(int count) const;
};

struct SpanOutcome {
    Probability leastPower; ///< of passing in all metricsunder all regulators
    double leastPowerCv = 0;
    Outlay mean;         ///< the means are over the range; the percentiles are those at the dearest CV
    int percentileN = 0; ///< the 95th percentile of the total at that CV
    double dearestCv = 0;
};

/// The design's size must be settled. Throws InputError.
SpanOutcome outcomeOver(const CvSpan& span, const Design& design, const Control& control = {});

} // namespace beplan
