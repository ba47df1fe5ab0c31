#include "core/simulation/metric_sampler.h"

#include <algorithm>
#include <cmath>

namespace beplan::simulation {
namespace {

/// Σ lower[metric][row]·column[row] over the rows from `first` on.
Block<float> mixed(const Mixing& mixing, std::size_t metric, const MetricBlocks& column, std::size_t first) {
    Block<float> sum{};
    for (std::size_t row = first; row <= metric; ++row) {
        const auto weight = static_cast<float>(mixing.lower[metric][row]);
        for (std::size_t study = 0; study < kBlockSize; ++study)
            sum[study] += weight * column[row][study];
    }
    return sum;
}

} // namespace

void drawNormals(Variates& source, const Mixing& mixing, MetricBlocks& out) {
    for (std::size_t metric = 0; metric < mixing.metrics; ++metric)
        source.normals(out[metric]);
    for (std::size_t metric = mixing.metrics - 1; metric > 0; --metric)
        out[metric] = mixed(mixing, metric, out, 0);
}

void drawChiSquares(Variates& source, const Mixing& mixing, const Block<float>& df, MetricBlocks& out) {
    for (std::size_t metric = 0; metric < mixing.metrics; ++metric)
        out[metric] = {};
    // Bartlett's triangle, column by column: a chi variate on the diagonal, and normals below it.
    MetricBlocks column;
    for (std::size_t first = 0; first < mixing.metrics; ++first) {
        Block<float> left;
        for (std::size_t study = 0; study < kBlockSize; ++study)
            left[study] = std::max(0.0F, df[study] - static_cast<float>(first));
        source.chiSquares(left, column[first]);
        const auto own = static_cast<float>(mixing.lower[first][first]);
        for (std::size_t study = 0; study < kBlockSize; ++study)
            out[first][study] += own * own * column[first][study];
        if (first + 1 == mixing.metrics)
            break;
        for (float& value : column[first])
            value = std::sqrt(value);
        for (std::size_t metric = first + 1; metric < mixing.metrics; ++metric) {
            source.normals(column[metric]);
            const Block<float> projection = mixed(mixing, metric, column, first);
            for (std::size_t study = 0; study < kBlockSize; ++study)
                out[metric][study] += std::min(left[study], 1.0F) * projection[study] * projection[study];
        }
    }
}

void drawChiSquares(Variates& source, const Mixing& mixing, int df, MetricBlocks& out) {
    Block<float> same;
    same.fill(static_cast<float>(df));
    drawChiSquares(source, mixing, same, out);
}

} // namespace beplan::simulation
