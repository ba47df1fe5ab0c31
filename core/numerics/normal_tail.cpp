#include "core/numerics/normal_tail.h"

#include "core/numerics/chebyshev.h"
#include "core/numerics/distributions.h"

#include <cmath>

namespace beplan::kernels {

const NormalTail& normalTail() {
    static const NormalTail tail = [] {
        const auto root = [](double x) { return std::pow(beplan::normalCdf(-x), -1.0 / 16); };
        NormalTail fitted;
        std::ranges::copy(Chebyshev(root, {0, NormalTail::kEnd}, NormalTail::kTerms).monomialCoefficients(),
                          fitted.coefficients.begin());
        return fitted;
    }();
    return tail;
}

} // namespace beplan::kernels
