#pragma once

// Where a CV for planning comes from, and how well it is known. All of these throw InputError.

#include "core/design/plan.h"

#include <span>

namespace beplan {

struct CvEstimate {
    double cv = 0;
    double df = 0;
};

void check(CvEstimate estimate);

/// The estimate of a study in this layout with this many subjects. Where the reference is repeated the CV is taken as
/// CVwR, which has the df of the reference's data alone.
CvEstimate cvOfStudy(double cv, const Layout& layout, const Subjects& subjects);

/// A confidence interval of the T/R ratio, as a report prints it.
struct PublishedInterval {
    Limits limits;
    double confidence = 0.90;
    std::optional<double> df; ///< if they are not those of the layout's ANOVA
};

/// The residual CV behind it.
CvEstimate cvFromInterval(const PublishedInterval& interval, const Layout& layout, const Subjects& subjects);

/// The CVwR at which a rule widens its upper limit to this one.
double cvFromLimit(double upperLimit, const AcceptanceRule& rule);

/// Variances are averaged with their df as weights.
CvEstimate poolCvs(std::span<const CvEstimate> studies);

/// The lower and the upper 1 − α confidence limit, each one-sided.
Interval cvConfidenceLimits(CvEstimate estimate, double alpha);

/// What is not known of one metric's CV and ratio.
struct Uncertainty {
    std::optional<double> cvDf;                ///< the CV was estimated on this many df
    std::optional<double> ratioVarianceFactor; ///< the log ratio was estimated with variance σ² times this
    // From belief, in place of those:
    double cvSpread = 0;    ///< the standard deviation of ln CV
    double ratioSpread = 0; ///< that of the log ratio

    [[nodiscard]] bool ofCv() const { return cvDf || cvSpread > 0; }
    [[nodiscard]] bool ofRatio() const { return ratioVarianceFactor || ratioSpread > 0; }
    [[nodiscard]] bool any() const { return ofCv() || ofRatio(); }

    bool operator==(const Uncertainty&) const = default;
};

/// The uncertainty about both that a study of this layout and size leaves.
Uncertainty uncertaintyAfter(const Layout& layout, const Subjects& subjects);

} // namespace beplan
