#pragma once
// Functions in single precision for the body of eachPoint(): they have no jump, no table and no call.

#include "core/numerics/chebyshev.h"
#include "core/numerics/normal_tail.h"
#include "core/numerics/student_transform.h"

#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>

namespace beplan::simulation {

/// The Chebyshev interpolant of a smooth function.
template <std::size_t kTerms>
class FloatCurve {
public:
    FloatCurve() = default;
    FloatCurve(const Function& f, Interval range)
        : middle_(static_cast<float>(range.middle())), perUnit_(static_cast<float>(2 / range.width())) {
        std::ranges::transform(Chebyshev(f, range, kTerms).coefficients(), coefficients_.begin(),
                               [](double coefficient) { return static_cast<float>(coefficient); });
    }

    float operator()(float x) const { return from<kTerms - 1>((x - middle_) * perUnit_, 0, 0); }

private:
    /// Clenshaw's recurrence, unrolled.
    template <std::size_t kTerm>
    [[nodiscard]] float from(float y, float next, float afterNext) const {
        if constexpr (kTerm == 0)
            return y * next + (coefficients_[0] - afterNext);
        else
            return from<kTerm - 1>(y, 2 * y * next + (coefficients_[kTerm] - afterNext), next);
    }

    float middle_ = 0;
    float perUnit_ = 0;
    std::array<float, kTerms> coefficients_{};
};

/// ln(1 + u), with `x` = 1 + u: e·ln 2 + 2·artanh((m − 1)/(m + 1)) for x = m·2^e with m between √½ and √2.
inline float logarithmOf(float x, float u) {
    const auto bits = std::bit_cast<std::int32_t>(x);
    const std::int32_t exponent = (bits - std::bit_cast<std::int32_t>(0.70710678F)) >> 23;
    const auto m = std::bit_cast<float>(bits - exponent * (1 << 23));
    const float s = (exponent == 0 ? u : m - 1) / (m + 1);
    const float square = s * s;
    return static_cast<float>(exponent) * std::numbers::ln2_v<float> +
           s * (2 + square * (2.0F / 3 + square * (2.0F / 5 + square * (2.0F / 7 + square * (2.0F / 9)))));
}

inline float floatLog(float x) {
    return logarithmOf(x, x - 1);
}

inline float floatLog1p(float u) {
    return logarithmOf(1 + u, u);
}

/// For |x| ≤ 30: a short series at x/64, doubled six times.
inline float floatExpm1(float x) {
    const float y = x * (1.0F / 64);
    const auto doubled = [](float e) { return e * (e + 2); };
    const float series =
        y * (1 + y * (0.5F + y * (1.0F / 6 + y * (1.0F / 24 + y * (1.0F / 120 + y * (1.0F / 720 + y / 5040))))));
    return doubled(doubled(doubled(doubled(doubled(doubled(series))))));
}

/// Φ, with an absolute error below 2e-6 that has no sign.
inline float floatNormalCdf(float x) {
    const float y = std::min(std::abs(x), static_cast<float>(kernels::NormalTail::kEnd));
    const auto term = [](std::size_t power) { return static_cast<float>(kernels::kRoughTailTerms[power]); };
    const float sum = 1 + y * (term(1) + y * (term(2) + y * (term(3) + y * (term(4) + y * (term(5) + y * term(6))))));
    const auto squared = [](float value) { return value * value; };
    const float beyond = 0.5F / squared(squared(squared(squared(sum))));
    return x < 0 ? beyond : 1 - beyond;
}

inline float floatNormalMass(float lower, float upper) {
    return std::max(0.0F, floatNormalCdf(upper) - floatNormalCdf(lower));
}

/// The inverse of Φ, to 1e-5.
class FloatNormalQuantile {
public:
    static const FloatNormalQuantile& shared();

    /// The positive deviate beyond which lies this probability, of at most ½.
    [[nodiscard]] float ofTail(float tail) const {
        return byDepth_(std::sqrt(-2 * floatLog(std::max(tail, kSmallestTail))));
    }
    float operator()(float probability) const {
        const float size = ofTail(std::min(probability, 1 - probability));
        return probability < 0.5F ? -size : size;
    }

private:
    static constexpr float kSmallestTail = 1e-10F;

    FloatNormalQuantile();

    FloatCurve<15> byDepth_; ///< in √(−2 ln tail)
};

/// From this df on, Hill's expansion moves no probability by more than 1e-6.
inline constexpr float kExpandedStudentDf = 4;

inline float floatStudentToNormal(float t, float df) {
    const float y = (df - 0.5F) * floatLog1p(t * t / df);
    const float size = std::sqrt(y) * hillFactor(y, df);
    return t < 0 ? -size : size;
}

inline float floatNormalToStudent(float z, float df) {
    const auto closer = [=](float root) { return z / hillFactor(root * root, df); };
    const float root = closer(closer(closer(z)));
    const float size = std::sqrt(df * floatExpm1(std::min(root * root / (df - 0.5F), 30.0F)));
    return z < 0 ? -size : size;
}

} // namespace beplan::simulation
