#pragma once
// Where a CV for planning comes from, and what its uncertainty costs. All of these throw InputError.

#include "core/search/sample_size.h"

namespace beplan {

struct CvEstimate {
    double cv = 0;
    double df = 0;
};

/// The estimate of a study in this layout with this many subjects.
CvEstimate cvOfStudy(double cv, const Layout& layout, const Subjects& subjects);

/// The CV behind a published 1 − 2α confidence interval of the T/R ratio.
CvEstimate cvFromInterval(Limits interval, double alpha, const Layout& layout, const Subjects& subjects);

/// Variances are averaged with their df as weights.
CvEstimate poolCvs(std::span<const CvEstimate> studies);

/// The lower and the upper 1 − α confidence limit, each one-sided.
Interval cvConfidenceLimits(CvEstimate estimate, double alpha);

/// What an earlier study leaves unknown.
struct Uncertainty {
    std::optional<double> cvDf;                ///< the CV was estimated on this many df
    std::optional<double> ratioVarianceFactor; ///< the log ratio was estimated with variance σ² times this
};

/// The uncertainty about both that a study of this layout and size leaves.
Uncertainty uncertaintyAfter(const Layout& layout, const Subjects& subjects);

/// Power averaged over the posterior of CV and ratio under the usual non-informative prior (assurance).
Probability expectedPower(const Evaluator& evaluator, const Scenario& estimated, const Uncertainty& uncertainty,
                          const Control& control = {});

/// The smallest total in equal sequences, or n1, from `fewest` on whose expected power reaches the target. The plan's
/// own size is ignored. With an uncertain ratio no size gives more than the chance that the ratio lies within the
/// limits.
std::variant<SampleSize, NotReachable> findAssuredSize(const Plan& plan, const Scenario& estimated,
                                                       const Uncertainty& uncertainty, double target, int fewest,
                                                       const EngineSettings& settings, const Control& control = {});

} // namespace beplan
