#include "core/numerics/df_curve.h"

#include "core/numerics/distributions.h"

#include <cmath>

namespace beplan {

DfCurve::DfCurve(const Function& f, Domain domain)
    : domain_(domain), above_([&f](double inverse) { return f(1 / inverse); }, {0, 1.0 / kTabulated}, 16) {
    if (domain == Domain::Fractional) {
        logarithmBelow_ =
            Chebyshev([&f](double inverse) { return std::log(f(1 / inverse)); }, {1.0 / kTabulated, 1}, 28);
        return;
    }
    for (int df = 1; df < kTabulated; ++df)
        table_[df] = f(df);
}

double DfCurve::operator()(double df) const {
    if (df >= kTabulated)
        return above_(1 / df);
    return domain_ == Domain::Whole ? table_[static_cast<int>(df)] : std::exp(logarithmBelow_(1 / df));
}

DfCurve studentQuantileCurve(double alpha, DfCurve::Domain domain) {
    return {[alpha](double df) { return studentUpperQuantile(alpha, df); }, domain};
}

} // namespace beplan
