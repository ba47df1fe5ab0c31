#pragma once
// How a study's metrics vary together: the correlations of their errors within one administration.

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace beplan {

inline constexpr std::size_t kMaxMetrics = 8;
inline constexpr double kUsualCorrelation = 0.5;

struct Correlations {
    /// (0,1), (0,2), (1,2), (0,3), (1,3), (2,3), so that a further metric appends. A missing pair has the usual value.
    std::vector<double> pairs;

    /// In either order; 1 for a metric with itself.
    [[nodiscard]] double at(std::size_t i, std::size_t j) const;
    /// Those of the other metrics, after one has been removed.
    [[nodiscard]] Correlations without(std::size_t metric) const;
    /// Those of these metrics, numbered in this order.
    [[nodiscard]] Correlations among(std::span<const std::size_t> metrics) const;
    /// Those of a contrast of T with R, given for each metric the share of its variance that comes from T. They are
    /// weaker where the shares differ.
    [[nodiscard]] Correlations ofContrast(std::span<const double> testShares) const;
    bool operator==(const Correlations&) const = default;
};

/// Throws InputError unless the correlations of that many metrics can all hold at once.
void check(const Correlations& correlations, std::size_t metrics);

/// Cholesky's factor of checked correlations: it turns independent standard normals into correlated ones. Its diagonal
/// is positive even for a correlation of 1, which is taken as 1 − 1e-9.
struct Mixing {
    Mixing() = default;
    Mixing(const Correlations& correlations, std::size_t count);

    std::size_t metrics = 1;
    std::array<std::array<double, kMaxMetrics>, kMaxMetrics> lower{{{1}}};
};

} // namespace beplan
