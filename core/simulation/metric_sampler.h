#pragma once
// Variates for several metrics whose subject-level errors are correlated.

#include "core/design/correlations.h"
#include "core/simulation/sampler.h"

namespace beplan::simulation {

/// One variate for each metric.
using MetricBlocks = std::array<Block<float>, kMaxMetrics>;

/// Turns independent standard normals into correlated ones.
void correlate(const Mixing& mixing, MetricBlocks& normals);
void drawNormals(Variates& source, const Mixing& mixing, MetricBlocks& out);

/// The diagonal of a Wishart matrix, by Bartlett's decomposition. Any whole df will do, also fewer than the metrics.
void drawChiSquares(Variates& source, const Mixing& mixing, const Block<float>& df, MetricBlocks& out);
void drawChiSquares(Variates& source, const Mixing& mixing, int df, MetricBlocks& out);

/// The number of metrics that these tests judge; they are numbered from 0 without a gap.
template <class Tests>
std::size_t metricsOf(const Tests& tests) {
    std::size_t count = 0;
    for (const auto& test : tests)
        count = test.metric < count ? count : test.metric + 1;
    return count;
}

} // namespace beplan::simulation
