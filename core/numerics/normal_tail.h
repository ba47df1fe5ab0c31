#pragma once

#include <array>

namespace beplan::kernels {

/// Φ(−x) = P(y)⁻¹⁶ for 0 ≤ x ≤ kEnd, where y is x stretched to [−1, 1]. This form, after Abramowitz and Stegun
/// 26.2.19, needs no exponential.
struct NormalTail {
    static constexpr double kEnd = 7.2;
    static constexpr int kTerms = 21;
    std::array<double, kTerms> coefficients{};
};

const NormalTail& normalTail();

} // namespace beplan::kernels
