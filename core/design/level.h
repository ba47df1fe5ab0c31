#pragma once

// What "holds the level" means, and what a type I error is maximised over.

#include "core/design/characteristics.h"
#include "core/design/plan.h"

namespace beplan {

/// Which limit the true ratio sits on when the type I error is asked for.
enum class NullLimit {
    Upper,
    Lower,
    ConsumerRisk ///< the upper limit of the FDA's "desired consumer risk" model
};

/// The scenario with its ratio moved to a limit that applies at its CV.
Scenario onLimit(const AcceptanceRule& rule, const Scenario& scenario, NullLimit limit = NullLimit::Upper);
/// The same, with a second candidate on the opposite limit.
Scenario onLimit(const Plan& plan, const Scenario& scenario, NullLimit limit = NullLimit::Upper);

/// The sizes (n, or n1) and CVs over which the type I error is to be controlled.
struct Region {
    std::vector<Subjects> sizes;
    std::vector<double> cvs;
    bool continuous = false; ///< every CV from the smallest listed to the largest

    bool operator==(const Region&) const = default;
};

/// Where a search holds the type I error at the nominal level.
enum class Holding {
    InRegion, ///< at the CVs given and the assumed variances, though the true ones are unknown
    AtAnyCv
};

/// What "any CV" stands for.
inline constexpr Interval kAnyCv{0.05, 1.0};

/// Any CV, and on to this one.
Interval riskRange(double cv);

/// The region's sizes at any CV, and at its own CVs where they lie further out. Throws InputError.
Region atAnyCv(const Region& region);

/// The ratios σ²wT/σ²wR at which the plan's type I error is sought, the assumed one first. Between the ends of a range
/// and equal variances the error has no peak.
std::vector<double> coveredRatios(const Plan& plan);

/// The plan with its type I error taken at this ratio of the variances alone.
Plan atVarianceRatio(Plan plan, double ratio);

/// The totals for which a table of α must hold: from two fewer than planned to all who are enrolled.
Interval coveredSizes(const Plan& plan);

struct WorstCase {
    Probability error;
    Subjects size;
    double cv = 0;
    double varianceRatio = 1;

    [[nodiscard]] Scenario scenario() const { return Scenario::ofReferenceCv(cv, varianceRatio); }
};

/// The second only if it is higher by more than its error.
WorstCase worseOf(const WorstCase& first, const WorstCase& second);

/// The highest type I error that still holds a level: 0.05036 for 0.05. Below it the literature's million simulated
/// studies cannot tell an error from that level.
double toleratedError(double nominal);

/// The one meaning of "does not hold the level": above the tolerated error by more than the engine's own.
bool isInflated(const Plan& plan, const Probability& error);

/// A type 2 design's error tends to the nominal level at low CV whatever α is, and may pass it by some 1e-6 on the way.
inline constexpr double kPlateauRipple = 1e-5;

/// A search for α aims at the nominal level itself: whether an error is above that by more than the engine's error, or
/// that ripple.
bool exceedsNominal(const Plan& plan, const Probability& error);

} // namespace beplan
