#include "core/validation/anova.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace beplan::validation {

double Anova::Direction::along(std::span<const double> values) const {
    return std::inner_product(entries.begin(), entries.end(), values.subspan(first).begin(), 0.0);
}

int Anova::addTerm(std::span<const int> levels) {
    const std::size_t before = basis_.size();
    const int highest = *std::ranges::max_element(levels);
    for (int level = 0; level <= highest; ++level) {
        std::vector<double> column(observations_);
        std::ranges::transform(levels, column.begin(), [level](int own) { return own == level ? 1.0 : 0.0; });
        for (const Direction& direction : basis_) {
            const double share = direction.along(column);
            for (std::size_t at = 0; at < direction.entries.size(); ++at)
                column[direction.first + at] -= share * direction.entries[at];
        }
        const double length = std::sqrt(std::inner_product(column.begin(), column.end(), column.begin(), 0.0));
        if (length < 1e-6)
            continue;
        while (column.back() == 0)
            column.pop_back();
        const auto first = std::ranges::find_if(column, [](double entry) { return entry != 0; });
        Direction direction{static_cast<std::size_t>(first - column.begin()), {first, column.end()}};
        for (double& entry : direction.entries)
            entry /= length;
        basis_.push_back(std::move(direction));
        lastLength_ = length;
    }
    return static_cast<int>(basis_.size() - before);
}

double Anova::residualSquares(std::span<const double> values) const {
    double squares = std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
    for (const Direction& direction : basis_) {
        const double explained = direction.along(values);
        squares -= explained * explained;
    }
    return squares;
}

double Anova::lastEffect(std::span<const double> values) const {
    return basis_.back().along(values) / lastLength_;
}

} // namespace beplan::validation
