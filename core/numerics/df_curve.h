#pragma once

#include "core/numerics/chebyshev.h"

#include <array>

namespace beplan {

/// A costly positive function of the degrees of freedom, such as a t quantile, made cheap: tabulated below 32 df and
/// interpolated in 1/df above, where such functions are smooth (for a t quantile, relative error below 1e-10).
class DfCurve {
public:
    enum class Domain {
        Whole,     ///< below 32, whole df only
        Fractional ///< any df ≥ 1, for Welch's test; relative error below 1e-6
    };
    static constexpr int kTabulated = 32;

    DfCurve() = default;
    DfCurve(const Function& f, Domain domain);

    double operator()(double df) const;

private:
    Domain domain_ = Domain::Whole;
    std::array<double, kTabulated> table_{};
    Chebyshev logarithmBelow_;
    Chebyshev above_;
};

/// t(α, df) for any df of the domain.
DfCurve studentQuantileCurve(double alpha, DfCurve::Domain domain);

} // namespace beplan
