#include "core/numerics/student_transform.h"

#include "core/numerics/chebyshev.h"
#include "core/numerics/distributions.h"

#include <array>
#include <cmath>
#include <mutex>

namespace beplan {
namespace {

constexpr int kInterpolatedDf = 40;
/// Welch's df are expanded from here on, which moves no probability by more than 1e-7.
constexpr int kExpandedFractionalDf = 6;
constexpr double kLargestDeviate = 9;

// w = √(df·ln(1 + t²/df)) is close to the deviate already, so z/w varies little and smoothly.
double wOfStudent(double t, double df) {
    return std::sqrt(df * std::log1p(t * t / df));
}

/// √(df·(eˣ − 1)). No test can tell a t beyond 1e17 from infinity, which would spoil the sums that it enters.
double studentOfExponent(double exponent, double df) {
    return std::sqrt(df * std::expm1(std::min(exponent, kLargestDeviate * kLargestDeviate)));
}

double studentOfW(double w, double df) {
    return studentOfExponent(w * w / df, df);
}

double exactDeviate(double t, double df) {
    return -normalQuantile(std::max(studentCdf(-t, df), 1e-300));
}

struct TransformTables {
    Chebyshev deviatePerW;
    Chebyshev wPerDeviate;
};

const TransformTables& transformTables(int df) {
    static std::array<TransformTables, kInterpolatedDf + 1> tables;
    static std::array<std::once_flag, kInterpolatedDf + 1> built;
    std::call_once(built.at(df), [df] {
        const int points = df < 4 ? 32 : df < 10 ? 20 : df < 20 ? 16 : 12;
        tables[df].deviatePerW =
            Chebyshev([df](double w) { return exactDeviate(studentOfW(w, df), df) / w; }, {0, kLargestDeviate}, points);
        tables[df].wPerDeviate =
            Chebyshev([df](double z) { return wOfStudent(studentUpperQuantile(normalCdf(-z), df), df) / z; },
                      {0, kLargestDeviate}, points);
    });
    return tables[df];
}

bool isExpanded(double df) {
    return df > (df == std::floor(df) ? kInterpolatedDf : kExpandedFractionalDf);
}

/// The Cornish–Fisher expansion up to 1/df⁵.
double expandedStudent(double z, double df) {
    const double y = z * z;
    const double u = 1 / df;
    const double first = (y + 1) * (1.0 / 4);
    const double second = ((5 * y + 16) * y + 3) * (1.0 / 96);
    const double third = (((3 * y + 19) * y + 17) * y - 15) * (1.0 / 384);
    const double fourth = ((((79 * y + 776) * y + 1482) * y - 1920) * y - 945) * (1.0 / 92160);
    const double fifth = (((((27 * y + 339) * y + 930) * y - 1782) * y - 765) * y + 17955) * (1.0 / 368640);
    return z * (1 + u * (first + u * second) + u * u * u * (third + u * (fourth + u * fifth)));
}

} // namespace

double studentToNormal(double t, double df) {
    if (isExpanded(df)) {
        const double y = (df - 0.5) * std::log1p(t * t / df);
        return std::copysign(std::sqrt(y) * hillFactor(y, df), t);
    }
    if (df != std::floor(df))
        return std::copysign(exactDeviate(std::abs(t), df), t);
    const double w = wOfStudent(t, df);
    return std::copysign(w * transformTables(static_cast<int>(df)).deviatePerW(std::min(w, kLargestDeviate)), t);
}

double normalToStudent(double z, double df) {
    // There the terms that the expansion leaves out come to less than 1e-8 of t.
    if (4 * z * z + 16 <= df)
        return expandedStudent(z, df);
    const double size = std::abs(z);
    if (!isExpanded(df)) {
        const double bounded = std::min(size, kLargestDeviate);
        return std::copysign(df == std::floor(df)
                                 ? studentOfW(size * transformTables(static_cast<int>(df)).wPerDeviate(bounded), df)
                                 : studentUpperQuantile(normalCdf(-bounded), df),
                             z);
    }
    double root = size;
    for (int round = 0; round < 3; ++round)
        root = size / hillFactor(root * root, df);
    return std::copysign(studentOfExponent(root * root / (df - 0.5), df), z);
}

} // namespace beplan
