#include "core/numerics/chebyshev.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace beplan {

Chebyshev::Chebyshev(const Function& f, Interval range, int points)
    : middle_(range.middle()), inverseHalfWidth_(2 / range.width()), coefficients_(points, 0.0) {
    for (int point = 0; point < points; ++point) {
        const double y = std::cos(std::numbers::pi * (point + 0.5) / points);
        const double share = 2 * f(middle_ + y / inverseHalfWidth_) / points;
        double previous = y;
        double current = 1;
        for (double& coefficient : coefficients_) {
            coefficient += share * current;
            previous = std::exchange(current, 2 * y * current - previous);
        }
    }
    coefficients_[0] /= 2;
}

std::vector<double> Chebyshev::monomialCoefficients() const {
    const std::size_t size = coefficients_.size();
    std::vector<double> result(size, 0.0);
    std::vector<double> previous(size + 1, 0.0);
    std::vector<double> current(size + 1, 0.0);
    previous[1] = 1; // T₋₁ = T₁
    current[0] = 1;
    for (const double coefficient : coefficients_) {
        for (std::size_t power = 0; power < size; ++power)
            result[power] += coefficient * current[power];
        for (std::size_t power = 0; power <= size; ++power)
            previous[power] = (power > 0 ? 2 * current[power - 1] : 0.0) - previous[power];
        previous.swap(current);
    }
    return result;
}

} // namespace beplan
