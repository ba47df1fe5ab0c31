#pragma once
// What is on show: saved with a study, so that it reopens as it was left, but no part of its results.

#include <cstddef>

namespace beplan {

enum class View { Overview, Power, SampleSize, TypeOneError, Scheme, Limits, Sensitivity, Protocol };

enum class Chart {
    PowerByCv,
    PowerByRatio,
    PowerBySize,
    OutcomesByRatio,
    SizeDistribution,
    SizeByCv,
    SizeByRatio,
    FirstStageCost,
    ErrorMap,
    ErrorByCv,
    ConsumerRiskMap,
    PowerMap,
    SizeMap,
    SecondStageMap,
    Scheme,
    Limits
};

struct Display {
    View view = View::Overview;
    Chart chart = Chart::PowerByCv; ///< of the view, if it has several
    std::size_t design = 0;
    bool operator==(const Display&) const = default;
};

} // namespace beplan
