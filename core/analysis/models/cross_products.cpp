#include "core/analysis/models/cross_products.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace beplan::analysis {

double fitted(std::span<const double> coefficients, std::span<const double> row) {
    return std::inner_product(coefficients.begin(), coefficients.end(), row.begin(), 0.0);
}

CrossProducts::CrossProducts(int size) : size_(size), products_(static_cast<std::size_t>(size) * size) {}

void CrossProducts::addRow(std::span<const double> row, double weight) {
    for (int i = 0; i < size_; ++i)
        if (row[i] != 0)
            for (int j = 0; j < size_; ++j)
                products_[i * size_ + j] += weight * row[i] * row[j];
}

void CrossProducts::add(const CrossProducts& other, double weight) {
    for (std::size_t at = 0; at < products_.size(); ++at)
        products_[at] += weight * other.products_[at];
}

LeastSquares CrossProducts::regress(const std::vector<int>& columns) const {
    // Rounding leaves a dependent column about 1e-13 of its sum of squares; one telling subject in 100,000 leaves 1e-5.
    constexpr double dependent = 1e-9;
    std::vector<int> order = columns;
    order.push_back(size_ - 1);
    const int count = static_cast<int>(order.size());
    std::vector<double> work;
    work.reserve(order.size() * order.size());
    for (const int i : order)
        for (const int j : order)
            work.push_back(products_[i * size_ + j]);

    LeastSquares fit{.coefficients = std::vector<double>(size_)};
    std::vector<int> pivots;
    for (int k = 0; k + 1 < count; ++k) {
        const double pivot = work[k * count + k];
        fit.lastEstimable = pivot > dependent * products_[order[k] * size_ + order[k]];
        if (!fit.lastEstimable)
            continue;
        ++fit.rank;
        pivots.push_back(k);
        fit.independent.push_back(order[k]);
        fit.logDeterminant += std::log(pivot);
        fit.lastCoefficient = work[k * count + count - 1] / pivot;
        fit.lastVarianceFactor = 1 / pivot;
        for (int i = k + 1; i < count; ++i)
            if (const double factor = work[k * count + i] / pivot; factor != 0)
                for (int j = i; j < count; ++j)
                    work[i * count + j] -= factor * work[k * count + j];
    }
    fit.squares = std::max(0.0, work.back());
    std::ranges::reverse(pivots);
    for (const int k : pivots) {
        double rest = work[k * count + count - 1];
        for (int j = k + 1; j + 1 < count; ++j)
            rest -= work[k * count + j] * fit.coefficients[order[j]];
        fit.coefficients[order[k]] = rest / work[k * count + k];
    }
    return fit;
}

double CrossProducts::leverage(const std::vector<int>& columns, std::span<const double> row) const {
    // With x in the place of X'y, the coefficients are (X'X)⁻¹x.
    CrossProducts solved = *this;
    for (const int column : columns)
        solved.products_[column * size_ + size_ - 1] = row[column];
    return fitted(solved.regress(columns).coefficients, row);
}

} // namespace beplan::analysis
