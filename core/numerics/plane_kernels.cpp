#include "core/numerics/plane_kernels.h"

#include <cmath>
#include <numbers>
#include <type_traits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/numerics/plane_kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/numerics/vector_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace beplan::kernels::HWY_NAMESPACE {
namespace {

/// Stands in for an infinite s or deviate.
constexpr double kFar = 1e6;

HWY_INLINE double sumOf(Vector lanes) {
    return hn::GetLane(hn::SumOfLanes(kTag, lanes));
}

HWY_INLINE Vector weightsAt(const PlanePoints& points, std::size_t at, const PlaneLaw& law) {
    const Vector se = hn::LoadU(kTag, &points.errors[at]);
    const Vector offset = hn::Sub(hn::LoadU(kTag, &points.estimates[at]), all(law.mean));
    const Vector squares = hn::MulAdd(hn::Mul(se, se), all(law.df), hn::Mul(offset, offset));
    const Vector logWeight = hn::Add(hn::LoadU(kTag, &points.logWeights[at]), all(law.logScale));
    // The floor keeps later products clear of the slow subnormal numbers.
    const Vector weight =
        hn::Exp(kTag, hn::Max(hn::MulAdd(squares, all(-0.5 / (law.sd * law.sd)), logWeight), all(-100)));
    if (!law.rival)
        return weight;
    const auto [mean, correlation] = *law.rival;
    const Vector perSd = all(1 / (law.sd * std::sqrt(1 - correlation * correlation)));
    const Vector centre = hn::Mul(hn::MulAdd(offset, all(correlation), all(mean)), perSd);
    const Vector distance = hn::Mul(hn::Abs(hn::Add(offset, all(law.mean))), perSd);
    const NormalTail& tail = normalTail();
    return hn::Mul(weight,
                   hn::Add(phi(tail, hn::Sub(centre, distance)), phi(tail, hn::Neg(hn::Add(centre, distance)))));
}

/// Standardised estimates of stage 2.
struct Window {
    Vector lower;
    Vector upper;
};

/// Where both limits bind at once, which as a rule closes the window: at which s, and at which standardised estimate.
struct Corner {
    Vector s;
    Vector deviate;
};

/// Two one-sided tests of stage 2 alone, each at its own level.
class CombinedWindows {
public:
    struct Test {
        Interval limits;
        double perT; ///< 1/√df
    };

    HWY_INLINE CombinedWindows(const PlanePoints& points, std::size_t at, const PlaneLaw& /*law*/, const Test& test)
        : limits_(test.limits), rising_(hn::Mul(hn::LoadU(kTag, &points.tLower[at]), all(test.perT))),
          falling_(hn::Mul(hn::LoadU(kTag, &points.tUpper[at]), all(test.perT))) {}

    [[nodiscard]] HWY_INLINE Window at(Vector s) const {
        return {hn::MulAdd(rising_, s, all(limits_.lower)), hn::NegMulAdd(falling_, s, all(limits_.upper))};
    }
    [[nodiscard]] HWY_INLINE Corner corner() const {
        const Vector narrowing = hn::Max(hn::Add(rising_, falling_), all(limits_.width() / kFar));
        const Vector s = hn::Div(all(limits_.width()), narrowing);
        return {s, at(s).upper};
    }
    [[nodiscard]] HWY_INLINE Vector slope() const { return hn::Max(hn::Max(rising_, falling_), all(0)); }
    /// Of the edge that moves outwards faster, as it does after a convincing stage 1.
    [[nodiscard]] HWY_INLINE Vector recedingSlope() const { return hn::Neg(hn::Min(rising_, falling_)); }
    /// The s from which that edge lies beyond `deviate`; zero if it is no steeper than the density of s.
    [[nodiscard]] HWY_INLINE Vector fadingPoint(double deviate) const {
        const Vector way =
            hn::IfThenElse(hn::Lt(rising_, falling_), all(deviate + limits_.lower), all(deviate - limits_.upper));
        return hn::IfThenElseZero(hn::Gt(recedingSlope(), all(1)), hn::Div(way, hn::Max(recedingSlope(), all(1))));
    }

private:
    Interval limits_;
    Vector rising_;
    Vector falling_;
};

/// The pooled test. Each limit admits the w between the roots of a quadratic, or up to one root if slant > 1.
class PooledWindows {
public:
    struct Test : PooledTest {
        double leading; ///< slant² − 1, never quite zero
        double perW;    ///< standard deviations of stage 2's estimate in a unit of w
    };

    HWY_INLINE PooledWindows(const PlanePoints& points, std::size_t at, const PlaneLaw& law, const Test& test)
        : test_(test) {
        const Vector estimate = hn::LoadU(kTag, &points.estimates[at]);
        const Vector se = hn::LoadU(kTag, &points.errors[at]);
        toUpper_ = hn::Mul(hn::Sub(all(test.limits.upper), estimate), all(1 / test.unit));
        toLower_ = hn::Mul(hn::Sub(estimate, all(test.limits.lower)), all(1 / test.unit));
        squares1_ = hn::Mul(hn::Mul(se, se), all(law.df / (law.sd * law.sd)));
        centre_ = hn::Mul(hn::Sub(estimate, all(law.mean)), all(1 / test.secondSd));
    }

    [[nodiscard]] HWY_INLINE Window at(Vector s) const {
        const Vector squares = hn::MulAdd(s, s, squares1_);
        const Window ofUpper = admitted(toUpper_, squares);
        const Window ofLower = admitted(toLower_, squares); // in −w
        return {standardised(hn::Max(ofUpper.lower, hn::Neg(ofLower.upper))),
                standardised(hn::Min(ofUpper.upper, hn::Neg(ofLower.lower)))};
    }

    [[nodiscard]] HWY_INLINE Corner corner() const { return {lastPassing(cornerW()), standardised(cornerW())}; }
    /// With a stage 2 of a handful of subjects one limit alone closes the window, and does so as a square root.
    [[nodiscard]] bool closesLater() const { return test_.leading < 0; }
    [[nodiscard]] HWY_INLINE Vector closingPoint() const {
        const Vector perDistance = all(test_.slant / test_.leading);
        return lastPassing(hn::Min(hn::Max(cornerW(), hn::Mul(hn::Max(toUpper_, all(0)), perDistance)),
                                   hn::Neg(hn::Mul(hn::Max(toLower_, all(0)), perDistance))));
    }
    [[nodiscard]] HWY_INLINE Vector slope() const { return all(test_.slope); }

private:
    [[nodiscard]] HWY_INLINE Vector standardised(Vector w) const { return hn::MulAdd(w, all(test_.perW), centre_); }

    [[nodiscard]] HWY_INLINE Vector cornerW() const {
        return hn::Mul(hn::Sub(toUpper_, toLower_), all(0.5 / test_.slant));
    }

    /// The largest s with which this w passes.
    [[nodiscard]] HWY_INLINE Vector lastPassing(Vector w) const {
        const Vector slant = all(test_.slant);
        const Vector room = hn::Max(hn::Min(hn::NegMulAdd(slant, w, toUpper_), hn::MulAdd(slant, w, toLower_)), all(0));
        return hn::Sqrt(hn::Max(hn::Sub(hn::NegMulAdd(w, w, hn::Mul(room, room)), squares1_), all(0)));
    }

    /// The w with slant·w + √(squares + w²) ≤ distance.
    [[nodiscard]] HWY_INLINE Window admitted(Vector distance, Vector squares) const {
        const Vector discriminant = hn::MulAdd(all(test_.leading), squares, hn::Mul(distance, distance));
        const Vector root = hn::Sqrt(hn::Max(discriminant, all(0)));
        const Vector middle = hn::Mul(distance, all(test_.slant));
        const Vector upper = hn::Mul(hn::Sub(middle, root), all(1 / test_.leading));
        if (test_.leading > 0)
            return {all(-kFar), upper};
        return {hn::IfThenElse(hn::Gt(distance, all(0)), hn::Mul(hn::Add(middle, root), all(1 / test_.leading)), upper),
                upper};
    }

    const Test& test_;
    Vector toUpper_, toLower_, squares1_, centre_;
};

template <Phi kPhi>
HWY_INLINE Vector probabilityOf(const NormalTail& tail, Window window) {
    if constexpr (kPhi == Phi::Rough)
        return hn::Max(hn::Sub(roughPhi(window.upper), roughPhi(window.lower)), all(0));
    else
        return hn::Max(hn::Sub(phi(tail, window.upper), phi(tail, window.lower)), all(0));
}

/// How Gauss–Legendre's nodes are spread. Crowded towards the upper end, they make a square root there smooth.
enum class Spacing { Even, Crowded };

/// The part of the expectation with s between `from` and `to`.
template <Phi kPhi, Spacing kSpacing, class Windows>
HWY_INLINE Vector passingBetween(const NormalTail& tail, const Windows& windows, const SecondStageRule& rule,
                                 Vector from, Vector to, Vector slope) {
    const Vector width = hn::Sub(to, from);
    // In units over which the integrand changes as a normal density does; each takes about one node.
    const Vector length = hn::Mul(width, hn::Sqrt(hn::MulAdd(slope, slope, all(2))));
    const double count = (kSpacing == Spacing::Crowded ? 1.5 : 1) *
                         (3.5 + 1.1 * hn::GetLane(hn::MaxOfLanes(kTag, length)) + rule.extraNodes);
    const GaussRule& legendre = legendreRule(static_cast<int>(std::min<double>(count, kMaxGaussOrder)));
    Vector sum = all(0);
    for (int node = 0; node < legendre.order; ++node) {
        const double x = legendre.nodes[node];
        const bool crowded = kSpacing == Spacing::Crowded;
        const Vector s = hn::MulAdd(width, all(crowded ? x * (2 - x) : x), from);
        const Vector weight = hn::Mul(all(legendre.weights[node] * (crowded ? 2 - 2 * x : 1)), chiDensity(rule.chi, s));
        sum = hn::MulAdd(weight, probabilityOf<kPhi>(tail, windows.at(s)), sum);
    }
    return hn::Mul(sum, width);
}

HWY_INLINE bool withinReach(const SecondStageRule& rule, Corner corner) {
    const Vector ofChi =
        hn::Mul(hn::Sub(corner.s, all(rule.chi.centre)), all(rule.deviate / (rule.range.upper - rule.chi.centre)));
    const Vector distance = hn::MulAdd(ofChi, ofChi, hn::Mul(corner.deviate, corner.deviate));
    return !hn::AllFalse(kTag, hn::Lt(distance, all(rule.deviate * rule.deviate)));
}

template <Phi kPhi, class Windows>
HWY_INLINE Vector passingOf(const NormalTail& tail, const Windows& windows, const SecondStageRule& rule) {
    if (rule.range.width() == 0)
        return probabilityOf<kPhi>(tail, windows.at(all(0)));
    const Vector lowest = all(rule.range.lower);
    const Vector highest = all(rule.range.upper);
    const Corner corner = windows.corner();
    const Vector untilCorner = hn::Min(hn::Max(corner.s, lowest), highest);
    const Vector slope = windows.slope();
    if constexpr (std::is_same_v<Windows, PooledWindows>) {
        if (windows.closesLater()) {
            const Vector end = hn::Min(hn::Max(windows.closingPoint(), untilCorner), highest);
            return hn::Add(passingBetween<kPhi, Spacing::Crowded>(tail, windows, rule, lowest, untilCorner, slope),
                           passingBetween<kPhi, Spacing::Crowded>(tail, windows, rule, untilCorner, end, slope));
        }
    } else if (const Vector fading = windows.fadingPoint(rule.deviate); !hn::AllFalse(kTag, hn::Gt(fading, lowest))) {
        const Vector middle = hn::Min(hn::Max(fading, lowest), untilCorner);
        const Vector steep = hn::Max(slope, windows.recedingSlope());
        return hn::Add(passingBetween<kPhi, Spacing::Even>(tail, windows, rule, lowest, middle, steep),
                       passingBetween<kPhi, Spacing::Even>(tail, windows, rule, middle, untilCorner, slope));
    }
    if (rule.gauss == nullptr || withinReach(rule, corner))
        return passingBetween<kPhi, Spacing::Even>(tail, windows, rule, lowest, untilCorner, slope);
    Vector sum = all(0);
    for (int node = 0; node < rule.gauss->order; ++node)
        sum = hn::MulAdd(all(rule.gauss->weights[node]),
                         probabilityOf<kPhi>(tail, windows.at(all(rule.gauss->nodes[node]))), sum);
    return sum;
}

template <Phi kPhi, class Windows>
PlaneMass massWith(const PlanePoints& points, const PlaneLaw& law, const SecondStageRule& rule,
                   const typename Windows::Test& test) {
    const NormalTail& tail = normalTail();
    Vector mass = all(0);
    Vector passing = all(0);
    for (std::size_t at = 0; at < points.errors.size(); at += hn::Lanes(kTag)) {
        const Vector weights = weightsAt(points, at, law);
        mass = hn::Add(mass, weights);
        passing = hn::MulAdd(weights, passingOf<kPhi>(tail, Windows(points, at, law, test), rule), passing);
    }
    return {sumOf(mass), sumOf(passing)};
}

} // namespace

double planeMassKernel(const PlanePoints& points, const PlaneLaw& law) {
    Vector mass = all(0);
    for (std::size_t at = 0; at < points.errors.size(); at += hn::Lanes(kTag))
        mass = hn::Add(mass, weightsAt(points, at, law));
    return sumOf(mass);
}

PlaneMass combinedMassKernel(const PlanePoints& points, const PlaneLaw& law, const SecondStageRule& rule,
                             Interval limits) {
    const CombinedWindows::Test test{limits, 1 / rule.chi.centre};
    return rule.phi == Phi::Rough ? massWith<Phi::Rough, CombinedWindows>(points, law, rule, test)
                                  : massWith<Phi::Precise, CombinedWindows>(points, law, rule, test);
}

PlaneMass pooledMassKernel(const PlanePoints& points, const PlaneLaw& law, const SecondStageRule& rule,
                           const PooledTest& pooled) {
    PooledWindows::Test test{pooled, 0, std::hypot(law.sd, pooled.secondSd) / pooled.secondSd};
    // The roots are found by dividing by slant² − 1; this shift changes no result by more than its rounding does.
    if (std::abs(test.slant - 1) < 1e-8)
        test.slant = 1 + 1e-8;
    test.leading = test.slant * test.slant - 1;
    return rule.phi == Phi::Rough ? massWith<Phi::Rough, PooledWindows>(points, law, rule, test)
                                  : massWith<Phi::Precise, PooledWindows>(points, law, rule, test);
}

} // namespace beplan::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace beplan::kernels {

HWY_EXPORT(planeMassKernel);
HWY_EXPORT(combinedMassKernel);
HWY_EXPORT(pooledMassKernel);

PlaneLaw::PlaneLaw(const ChiLaw& chi, double trueMean, double trueSd)
    : df(chi.df), mean(trueMean), sd(trueSd),
      logScale(chi.logCentreDensity + df / 2 + std::log(chi.centre / std::sqrt(2 * std::numbers::pi)) -
               (df + 1) * std::log(sd)) {}

double planeMass(const PlanePoints& points, const PlaneLaw& law) {
    return HWY_DYNAMIC_DISPATCH(planeMassKernel)(points, law);
}

PlaneMass combinedMass(const PlanePoints& points, const PlaneLaw& law, const SecondStageRule& rule, Interval limits) {
    return HWY_DYNAMIC_DISPATCH(combinedMassKernel)(points, law, rule, limits);
}

PlaneMass pooledMass(const PlanePoints& points, const PlaneLaw& law, const SecondStageRule& rule,
                     const PooledTest& test) {
    return HWY_DYNAMIC_DISPATCH(pooledMassKernel)(points, law, rule, test);
}

} // namespace beplan::kernels
#endif
