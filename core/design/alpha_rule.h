#pragma once

// How a test gets its α, and what its type I error is maximised over.

#include "core/design/alpha_table.h"
#include "core/design/scenario.h"

namespace beplan {

/// Of σ²wT/σ²wR: what a planner cannot rule out.
inline constexpr Interval kUsualVarianceRatios{0.5, 2};

/// What a type I error is maximised over, beside the true CV.
struct Coverage {
    double assumedRatio = 1;                ///< σ²wT/σ²wR
    std::optional<Interval> varianceRatios; ///< none: variances, sizes and other metrics are taken as assumed
    double dropout = 0;                     ///< sets the sizes for which a table must hold

    static Coverage of(const Scenario& assumed, std::optional<Interval> varianceRatios = {}, double dropout = 0);

    [[nodiscard]] bool isWide() const { return varianceRatios.has_value(); }
    /// Widened to include the assumed ratio.
    [[nodiscard]] Interval ratioRange() const;
    bool operator==(const Coverage&) const = default;
};

enum class AlphaPolicy {
    Given,
    WorstCase,    ///< the largest that holds the level at any CV (Molins et al. 2017)
    AtCv,         ///< adjusted at the assumed CVwR (Labes and Schütz 2016)
    AtObservedCv, ///< adjusted at each study's observed CVwR, which inflates the type I error again
    Calibrated    ///< from a table of the observed CVwR that holds the level at every true CV
};

/// A number, a table, or a policy with the assumptions that it needs. The number itself is the plan's alpha.
struct AlphaRule {
    AlphaPolicy policy = AlphaPolicy::Given;
    double assumedCv = Scenario::kUsualCv;
    Coverage coverage;
    std::optional<AlphaTable> table; ///< of a calibrated rule, once it is settled

    [[nodiscard]] bool isNumber() const { return policy == AlphaPolicy::Given; }
    [[nodiscard]] bool isTable() const { return policy == AlphaPolicy::Calibrated; }
    /// Whether α is found anew for the subjects who turn out to be evaluable.
    [[nodiscard]] bool followsSize() const { return !isNumber() && !isTable(); }
    [[nodiscard]] bool followsObservedCv() const { return policy == AlphaPolicy::AtObservedCv || isTable(); }
    /// Whether the α that the protocol states changes with the assumed CV.
    [[nodiscard]] bool restsOnAssumedCv() const { return followsSize() && !isForWorstCase(); }
    [[nodiscard]] bool isForWorstCase() const { return policy == AlphaPolicy::WorstCase; }

    /// The same assumptions under another policy.
    [[nodiscard]] AlphaRule under(AlphaPolicy other) const { return {other, assumedCv, coverage, std::nullopt}; }
    [[nodiscard]] AlphaRule asNumber() const { return under(AlphaPolicy::Given); }
    bool operator==(const AlphaRule&) const = default;
};

/// The one rounding of an α that BEplan has found: down, to four significant digits. What is printed is then what is
/// planned with and applied.
double roundedAlpha(double alpha);

} // namespace beplan
