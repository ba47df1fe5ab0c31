#pragma once

#include "core/numerics/adaptive_integral.h"

#include <array>
#include <cmath>
#include <numbers>

namespace beplan {

/// Interpolates a smooth function of the sizes first, first + 2, … from a few of them: as a polynomial in the size's
/// logarithm, through the sizes nearest to the Chebyshev points.
template <std::size_t kSamples>
class SparseInterpolation {
public:
    using Values = std::array<double, kSamples>;

    /// In Newton's form.
    struct Polynomial {
        Values abscissae;
        Values differences;

        /// The error is judged by the polynomial that omits two of the samples.
        Bounded operator()(double x) const {
            double coarse = 0;
            double product = 1;
            for (std::size_t term = 0; term < kSamples - 2; ++term) {
                coarse += product * differences[term];
                product *= x - abscissae[term];
            }
            const double rest =
                product * (differences[kSamples - 2] + differences[kSamples - 1] * (x - abscissae[kSamples - 2]));
            return {coarse + rest, std::abs(rest)};
        }
    };

    /// There must be at least kSamples sizes.
    SparseInterpolation(int first, int count) : first_(first) {
        const Interval span{abscissa(0), abscissa(count - 1)};
        constexpr int kLast = kSamples - 1;
        for (int sample = 0, next = 0; sample <= kLast; ++sample) {
            const double x = span.middle() - 0.5 * span.width() * std::cos(std::numbers::pi * sample / kLast);
            const auto nearest = static_cast<int>(std::lround((std::exp(x) - first) / 2));
            steps_[sample] = std::clamp(nearest, next, count - 1 - (kLast - sample));
            next = steps_[sample] + 1;
        }
        // The two that the estimate of the error omits go last.
        std::swap(steps_[2], steps_[kLast]);
        std::swap(steps_[kLast - 2], steps_[kLast - 1]);
        for (std::size_t sample = 0; sample < kSamples; ++sample)
            abscissae_[sample] = abscissa(steps_[sample]);
    }

    /// The sizes to be sampled, counted from the first, in no particular order.
    [[nodiscard]] const std::array<int, kSamples>& steps() const { return steps_; }
    [[nodiscard]] double abscissa(int step) const { return std::log(first_ + 2 * step); }

    [[nodiscard]] Polynomial through(Values values) const {
        for (std::size_t order = 1; order < kSamples; ++order)
            for (std::size_t at = kSamples - 1; at >= order; --at)
                values[at] = (values[at] - values[at - 1]) / (abscissae_[at] - abscissae_[at - order]);
        return {abscissae_, values};
    }

private:
    int first_;
    std::array<int, kSamples> steps_{};
    Values abscissae_{};
};

} // namespace beplan
