#pragma once

#include <span>
#include <vector>

namespace beplan::analysis {

struct LeastSquares {
    double squares = 0; ///< residual sum of squares
    int rank = 0;
    double logDeterminant = 0;  ///< of X'X, over the independent columns
    bool lastEstimable = false; ///< whether the last column is independent of the others
    double lastCoefficient = 0;
    double lastVarianceFactor = 0;    ///< the coefficient's variance over σ²
    std::vector<int> independent;     ///< the columns that were not skipped
    std::vector<double> coefficients; ///< for every column of a row; zero for the others
};

/// The model's value for a row of numbers.
double fitted(std::span<const double> coefficients, std::span<const double> row);

/// The matrix [X y]'[X y] of a linear model: all that least squares needs, in a size that does not grow with the data.
class CrossProducts {
public:
    /// For rows of `size` numbers, the response last.
    explicit CrossProducts(int size);

    void addRow(std::span<const double> row, double weight = 1);
    void add(const CrossProducts& other, double weight);
    /// Regresses the response on these columns by Gaussian elimination, skipping those that depend on earlier ones.
    [[nodiscard]] LeastSquares regress(const std::vector<int>& columns) const;
    /// x'(X'X)⁻¹x for a row x, over these independent columns.
    [[nodiscard]] double leverage(const std::vector<int>& columns, std::span<const double> row) const;

private:
    int size_;
    std::vector<double> products_;
};

} // namespace beplan::analysis
