#pragma once
// A least-squares fit to the observations themselves, with a column for every subject. It shares nothing with the
// engines' sufficient statistics, which is what makes it a check on them.

#include <span>
#include <vector>

namespace beplan::validation {

class Anova {
public:
    explicit Anova(std::size_t observations) : observations_(observations) {}

    /// Adds a column for each level from 0 up, and returns the term's df after the terms before it. An observation with
    /// a negative level is in none of the columns.
    int addTerm(std::span<const int> levels);

    [[nodiscard]] int residualDf() const { return static_cast<int>(observations_ - basis_.size()); }
    [[nodiscard]] double residualSquares(std::span<const double> values) const;
    /// The coefficient of the last column that added a df.
    [[nodiscard]] double lastEffect(std::span<const double> values) const;
    /// Its variance over σ².
    [[nodiscard]] double lastVarianceFactor() const { return 1 / (lastLength_ * lastLength_); }

private:
    /// A unit vector that is zero outside a stretch of the observations.
    struct Direction {
        std::size_t first = 0;
        std::vector<double> entries;

        [[nodiscard]] double along(std::span<const double> values) const;
    };

    std::size_t observations_;
    std::vector<Direction> basis_;
    double lastLength_ = 0;
};

} // namespace beplan::validation
