// The functions of a whole vector that the exact engine's kernels share. Highway includes this once for each target.

#include "core/numerics/chi_law.h"
#include "core/numerics/gauss_rules.h"
#include "core/numerics/normal_tail.h"

#if defined(BEPLAN_VECTOR_MATH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef BEPLAN_VECTOR_MATH_INL
#undef BEPLAN_VECTOR_MATH_INL
#else
#define BEPLAN_VECTOR_MATH_INL
#endif

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace beplan::kernels::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<double, GaussRule::kPadding>;
using Vector = hn::Vec<Tag>;
constexpr Tag kTag;

HWY_INLINE Vector all(double value) {
    return hn::Set(kTag, value);
}

template <int kTimes>
HWY_INLINE Vector squared(Vector x) {
    if constexpr (kTimes == 0)
        return x;
    else
        return squared<kTimes - 1>(hn::Mul(x, x));
}

/// exp(−x²/2) for |x| ≤ 9, to 3e-12, as the 64th power of a short Taylor series.
HWY_INLINE Vector bell(Vector x) {
    const Vector t = hn::Mul(hn::Mul(x, x), all(-1.0 / 128));
    Vector sum = all(1.0 / 720);
    for (const double coefficient : {1.0 / 120, 1.0 / 24, 1.0 / 6, 0.5, 1.0, 1.0})
        sum = hn::MulAdd(sum, t, all(coefficient));
    return squared<6>(sum);
}

HWY_INLINE Vector phi(const NormalTail& tail, Vector x) {
    const Vector y = hn::Min(hn::MulSub(hn::Abs(x), all(2 / NormalTail::kEnd), all(1)), all(1));
    // Every third term makes a chain of its own, which cuts the latency.
    const Vector cube = hn::Mul(hn::Mul(y, y), y);
    const auto& c = tail.coefficients;
    Vector first = all(c[NormalTail::kTerms - 3]);
    Vector second = all(c[NormalTail::kTerms - 2]);
    Vector third = all(c[NormalTail::kTerms - 1]);
    for (int power = NormalTail::kTerms - 6; power >= 0; power -= 3) {
        first = hn::MulAdd(first, cube, all(c[power]));
        second = hn::MulAdd(second, cube, all(c[power + 1]));
        third = hn::MulAdd(third, cube, all(c[power + 2]));
    }
    const Vector beyond = hn::Div(all(1), squared<4>(hn::MulAdd(hn::MulAdd(third, y, second), y, first)));
    return hn::IfThenElse(hn::Lt(x, all(0)), beyond, hn::Sub(all(1), beyond));
}

HWY_INLINE Vector roughPhi(Vector x) {
    const Vector y = hn::Min(hn::Abs(x), all(NormalTail::kEnd));
    Vector sum = all(kRoughTailTerms.back());
    for (std::size_t power = kRoughTailTerms.size() - 1; power-- > 0;)
        sum = hn::MulAdd(sum, y, all(kRoughTailTerms[power]));

    const Vector beyond = hn::Div(all(0.5), squared<4>(sum));
    return hn::IfThenElse(hn::Lt(x, all(0)), beyond, hn::Sub(all(1), beyond));
}

HWY_INLINE Vector chiDensity(const ChiLaw& law, Vector s) {
    const Vector x = hn::Sub(s, all(law.centre));
    const Vector gaussian = hn::NegMulAdd(x, hn::MulAdd(x, all(0.5), all(law.centre)), all(law.logCentreDensity));
    // A modest whole power is cheaper by squaring than through the logarithm.
    if (law.df <= 1000 && law.df == static_cast<int>(law.df)) {
        Vector density = hn::Exp(kTag, hn::Max(gaussian, all(-700)));
        Vector power = hn::Mul(s, all(1 / law.centre));
        for (unsigned bits = static_cast<unsigned>(law.df) - 1; bits != 0; bits >>= 1U, power = hn::Mul(power, power))
            if ((bits & 1U) != 0)
                density = hn::Mul(density, power);
        return density;
    }
    const Vector relative = hn::Max(hn::Mul(x, all(1 / law.centre)), all(-1 + 1e-15));
    return hn::Exp(kTag, hn::Max(hn::MulAdd(all(law.df - 1), hn::Log1p(kTag, relative), gaussian), all(-600)));
}

} // namespace beplan::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
