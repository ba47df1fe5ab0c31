#pragma once

#include "core/numerics/roots.h"

#include <vector>

namespace beplan {

/// The polynomial that agrees with a smooth function at the Chebyshev points of an interval (ends excluded).
class Chebyshev {
public:
    Chebyshev() = default;
    Chebyshev(const Function& f, Interval range, int points);

    double operator()(double x) const {
        const double y = (x - middle_) * inverseHalfWidth_;
        double next = 0;
        double afterNext = 0;
        for (std::size_t k = coefficients_.size() - 1; k > 0; --k) {
            const double current = 2 * y * next + (coefficients_[k] - afterNext);
            afterNext = next;
            next = current;
        }
        return y * next + (coefficients_[0] - afterNext);
    }

    [[nodiscard]] const std::vector<double>& coefficients() const { return coefficients_; }
    /// The coefficients of 1, y, y², … where y runs from −1 to 1 over the interval.
    [[nodiscard]] std::vector<double> monomialCoefficients() const;

private:
    double middle_ = 0;
    double inverseHalfWidth_ = 1;
    std::vector<double> coefficients_;
};

} // namespace beplan
