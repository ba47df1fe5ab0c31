#pragma once
// REML for independent subjects whose covariance matrix is a sum of components, V = Σ φk·Ak. Each φk is a quadratic
// form in free parameters θ, so that no step leaves the permitted matrices and a boundary (a variance of zero, a
// correlation of one) is an ordinary stationary point. Newton's method uses the exact Hessian (Harville 1977, JASA
// 72:320). Satterthwaite's df come from the observed information, through its pseudo-inverse where parameters are
// confounded. Subjects enter only through the sums of their patterns, so the work does not grow with their number.

#include "core/data/subject_data.h"

namespace beplan::analysis {

/// The subjects who have the same fixed effects in the same periods.
struct Pattern {
    std::vector<Treatment> treatments;     ///< of each observation
    std::vector<std::vector<double>> rows; ///< of the fixed effects, whose columns are independent
    int subjects = 0;
    std::vector<double> mean;
    std::vector<double> scatter; ///< the sums of products about that mean, row by row
};

struct VarianceComponent {
    /// Whether it adds to the covariance of two observations of a subject; `same` if they are one.
    bool (*links)(Treatment first, Treatment second, bool same) = nullptr;
    std::vector<std::pair<int, int>> products; ///< φ is the sum of these θi·θj
};

struct RemlFit {
    double deviance = 0; ///< −2 ln L, less a constant
    std::vector<double> components;
    std::vector<double> coefficients;
    double se = 0; ///< of the last coefficient
    double df = 0; ///< Satterthwaite's, for the last coefficient; at least 1
};

/// The best of the maxima that the starts lead to. The data should be scaled to a residual variance near one.
RemlFit maximiseRestrictedLikelihood(const std::vector<Pattern>& patterns,
                                     const std::vector<VarianceComponent>& components,
                                     const std::vector<std::vector<double>>& starts);

} // namespace beplan::analysis
