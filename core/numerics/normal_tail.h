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

/// Abramowitz and Stegun 26.2.19 itself: Φ(−x) = ½·P(x)⁻¹⁶, to 1.5e-7.
inline constexpr std::array kRoughTailTerms{1.0,          0.0498673470, 0.0211410061, 0.0032776263,
                                            0.0000380036, 0.0000488906, 0.0000053830};

} // namespace beplan::kernels
