#pragma once

#include "core/design/stage_statistics.h"
#include "core/input/message.h"

namespace beplan::analysis {

enum class Decision {
    Pass,
    Fail,
    Continue,
    Futile,
    Undecided ///< of a whole study only: a doubt stands in the way of its conclusion
};

/// A T/R ratio with its 1 − 2α confidence interval, at full precision.
struct RatioEstimate {
    double ratio = 1;
    Interval interval;
    double alpha = 0.05;
};

RatioEstimate ratioEstimate(const StageResult& result, double alpha);

/// A ratio rounded to decimals of its percentage, as guidelines compare it and as it must be shown.
double roundedRatio(double ratio, int decimals = 2);

/// The logarithms of all ratios that, once rounded, lie within the rounded limits.
Interval admittedByRounding(Interval logLimits, int decimals);

/// The warning for a result that would fail at full precision.
Message passesByRoundingOnly(int decimals);

} // namespace beplan::analysis
