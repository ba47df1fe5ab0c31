#pragma once

#include "core/numerics/interval.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace beplan {

/// σ² = ln(1 + CV²)
inline double varianceOfCv(double cv) {
    return std::log1p(cv * cv);
}

inline double cvOfVariance(double variance) {
    return std::sqrt(std::expm1(variance));
}

/// Acceptance limits for the T/R ratio.
struct Limits {
    double lower = 0.80;
    double upper = 1.25;

    [[nodiscard]] Interval logarithmic() const { return {std::log(lower), std::log(upper)}; }
    [[nodiscard]] bool symmetric() const { return std::abs(lower * upper - 1) < 1e-7; }
    static Limits ofLogarithms(Interval logs) { return {std::exp(logs.lower), std::exp(logs.upper)}; }
    bool operator==(const Limits&) const = default;
};

/// The truth about one pharmacokinetic metric. The CV is within subjects for a crossover, total for parallel groups.
struct Scenario {
    static constexpr double kUsualCv = 0.30;

    double cv = kUsualCv; ///< of the reference, where the two differ
    double ratio = 0.95;
    std::optional<double> cvTest;
    std::vector<double> otherRatios; ///< of further test products; one that is not listed is as the one before it

    [[nodiscard]] double referenceVariance() const { return varianceOfCv(cv); }
    [[nodiscard]] double testVariance() const { return varianceOfCv(cvTest.value_or(cv)); }
    /// All that a 2×2 crossover or equal parallel groups see of the two variances.
    [[nodiscard]] double meanVariance() const { return 0.5 * (referenceVariance() + testVariance()); }
    [[nodiscard]] double varianceRatio() const { return testVariance() / referenceVariance(); }
    [[nodiscard]] bool equalVariances() const { return cvTest.value_or(cv) == cv; }
    /// The same scenario at another reference CV; the ratio of the variances is kept.
    [[nodiscard]] Scenario withCv(double reference) const {
        if (equalVariances())
            return {reference, ratio, std::nullopt, otherRatios};
        return {reference, ratio, cvOfVariance(varianceOfCv(reference) * testVariance() / referenceVariance()),
                otherRatios};
    }
    [[nodiscard]] Scenario withRatio(double other) const { return {cv, other, cvTest, otherRatios}; }

    /// That of one test product alone; the first is 0.
    [[nodiscard]] Scenario ofProduct(std::size_t product) const {
        const std::size_t listed = std::min(product, otherRatios.size());
        return {cv, listed > 0 ? otherRatios[listed - 1] : ratio, cvTest};
    }
    /// From CVwR and σ²wT/σ²wR.
    static Scenario ofReferenceCv(double reference, double varianceRatio) {
        Scenario scenario{reference};
        if (varianceRatio != 1)
            scenario.cvTest = cvOfVariance(varianceRatio * varianceOfCv(reference));
        return scenario;
    }

    /// From the CV of the mean variance, and σ²wT/σ²wR.
    static Scenario ofPooledCv(double pooled, double varianceRatio, double ratio) {
        const double reference = 2 * varianceOfCv(pooled) / (1 + varianceRatio);
        return {cvOfVariance(reference), ratio, cvOfVariance(varianceRatio * reference)};
    }
    bool operator==(const Scenario&) const = default;
};

} // namespace beplan
