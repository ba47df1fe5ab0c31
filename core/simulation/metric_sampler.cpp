#include "core/simulation/metric_sampler.h"

#include <algorithm>
#include <cmath>

namespace beplan::simulation {
namespace {

/// Σ lower[metric][row]·column[row] over the rows from `first` on.
Block<float> mixed(const Mixing& mixing, std::size_t metric, const MetricBlocks& column, std::size_t first) {
    Block<float> sum{};
    for (std::size_t row = first; row <= metric; ++row)
        addMultiple(sum, static_cast<float>(mixing.lower[metric][row]), column[row]);
    return sum;
}

} // namespace

void correlate(const Mixing& mixing, MetricBlocks& normals) {
    for (std::size_t metric = mixing.metrics - 1; metric > 0; --metric)
        normals[metric] = mixed(mixing, metric, normals, 0);
}

void drawNormals(Variates& source, const Mixing& mixing, MetricBlocks& out) {
    for (std::size_t metric = 0; metric < mixing.metrics; ++metric)
        source.normals(out[metric]);
    correlate(mixing, out);
}

void drawChiSquares(Variates& source, const Mixing& mixing, const Block<float>& df, MetricBlocks& out) {
    for (std::size_t metric = 0; metric < mixing.metrics; ++metric)
        out[metric] = {};
    // Bartlett's triangle, column by column: a chi variate on the diagonal, and normals below it.
    MetricBlocks column;
    for (std::size_t first = 0; first < mixing.metrics; ++first) {
        Block<float> left;
        eachPoint([&, used = static_cast<float>(first)](std::size_t at) { left[at] = std::max(0.0F, df[at] - used); });
        source.chiSquares(left, column[first]);
        const auto own = static_cast<float>(mixing.lower[first][first]);
        addMultiple(out[first], own * own, column[first]);
        if (first + 1 == mixing.metrics)
            break;
        eachPoint([&diagonal = column[first]](std::size_t at) { diagonal[at] = std::sqrt(diagonal[at]); });
        for (std::size_t metric = first + 1; metric < mixing.metrics; ++metric) {
            source.normals(column[metric]);
            const Block<float> projection = mixed(mixing, metric, column, first);
            eachPoint([&, &sum = out[metric]](std::size_t at) {
                sum[at] += std::min(left[at], 1.0F) * projection[at] * projection[at];
            });
        }
    }
}

void drawChiSquares(Variates& source, const Mixing& mixing, int df, MetricBlocks& out) {
    drawChiSquares(source, mixing, blockOf(static_cast<float>(df)), out);
}

} // namespace beplan::simulation
