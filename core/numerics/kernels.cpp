#include "core/numerics/kernels.h"

#include "core/numerics/distributions.h"

#include <array>
#include <cmath>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/numerics/kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/numerics/vector_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace beplan::kernels::HWY_NAMESPACE {

/// A whole vector from the end of an array, filled up with ones.
HWY_INLINE Vector loadRest(const double* values, std::size_t count) {
    std::array<double, GaussRule::kPadding> padded{};
    padded.fill(1);
    std::copy_n(values, count, padded.begin());
    return hn::LoadU(kTag, padded.data());
}

HWY_INLINE void storeRest(Vector vector, double* values, std::size_t count) {
    std::array<double, GaussRule::kPadding> padded{};
    hn::StoreU(vector, kTag, padded.data());
    std::copy_n(padded.begin(), count, values);
}

void normalCdfKernel(std::span<double> values) {
    const NormalTail& tail = normalTail();
    std::size_t at = 0;
    for (; at + hn::Lanes(kTag) <= values.size(); at += hn::Lanes(kTag))
        hn::StoreU(phi(tail, hn::LoadU(kTag, &values[at])), kTag, &values[at]);
    if (const std::size_t rest = values.size() - at; rest > 0)
        storeRest(phi(tail, loadRest(&values[at], rest)), &values[at], rest);
}

void weighByChiDensityKernel(const ChiLaw& law, std::span<const double> nodes, std::span<double> weights) {
    std::size_t at = 0;
    for (; at + hn::Lanes(kTag) <= nodes.size(); at += hn::Lanes(kTag))
        hn::StoreU(hn::Mul(hn::LoadU(kTag, &weights[at]), chiDensity(law, hn::LoadU(kTag, &nodes[at]))), kTag,
                   &weights[at]);
    if (const std::size_t rest = nodes.size() - at; rest > 0)
        storeRest(hn::Mul(loadRest(&weights[at], rest), chiDensity(law, loadRest(&nodes[at], rest))), &weights[at],
                  rest);
}

double normalMassKernel(const GaussRule& rule, Line lower, Line upper) {
    const NormalTail& tail = normalTail();
    Vector sum = all(0);
    for (std::size_t at = 0; at < static_cast<std::size_t>(rule.order); at += hn::Lanes(kTag)) {
        const Vector s = hn::LoadU(kTag, &rule.nodes[at]);
        const Vector mass = hn::Sub(phi(tail, hn::MulAdd(s, all(upper.slope), all(upper.intercept))),
                                    phi(tail, hn::MulAdd(s, all(lower.slope), all(lower.intercept))));
        sum = hn::MulAdd(hn::LoadU(kTag, &rule.weights[at]), mass, sum);
    }
    return hn::GetLane(hn::SumOfLanes(kTag, sum));
}

double chiNormalMassKernel(const ChiLaw& law, Interval range, const GaussRule& rule, Line lower, Line upper) {
    const NormalTail& tail = normalTail();
    Vector sum = all(0);
    for (std::size_t at = 0; at < static_cast<std::size_t>(rule.order); at += hn::Lanes(kTag)) {
        const Vector s = hn::MulAdd(hn::LoadU(kTag, &rule.nodes[at]), all(range.width()), all(range.lower));
        const Vector mass = hn::Sub(phi(tail, hn::MulAdd(s, all(upper.slope), all(upper.intercept))),
                                    phi(tail, hn::MulAdd(s, all(lower.slope), all(lower.intercept))));
        sum = hn::MulAdd(hn::Mul(hn::LoadU(kTag, &rule.weights[at]), chiDensity(law, s)), mass, sum);
    }
    return range.width() * hn::GetLane(hn::SumOfLanes(kTag, sum));
}

double chiNormalMassAtRootKernel(const ChiLaw& law, Interval range, const GaussRule& rule, double offset, Line lower,
                                 Line upper) {
    const NormalTail& tail = normalTail();
    Vector sum = all(0);
    for (std::size_t at = 0; at < static_cast<std::size_t>(rule.order); at += hn::Lanes(kTag)) {
        const Vector s = hn::MulAdd(hn::LoadU(kTag, &rule.nodes[at]), all(range.width()), all(range.lower));
        const Vector root = hn::Sqrt(hn::MulAdd(s, s, all(offset)));
        const Vector mass = hn::Sub(phi(tail, hn::MulAdd(root, all(upper.slope), all(upper.intercept))),
                                    phi(tail, hn::MulAdd(root, all(lower.slope), all(lower.intercept))));
        sum = hn::MulAdd(hn::Mul(hn::LoadU(kTag, &rule.weights[at]), chiDensity(law, s)), hn::Max(mass, all(0)), sum);
    }
    return range.width() * hn::GetLane(hn::SumOfLanes(kTag, sum));
}

/// Nodes of a lens that wait for their Φ. Taking them in one even loop lets the processor overlap the long chains of
/// dependent steps, which the slices' short loops of unpredictable length do not.
struct LensNodes {
    static constexpr std::size_t kCapacity = 4 * std::size_t{kMaxGaussOrder};
    alignas(64) std::array<double, kCapacity> lower, upper, weights;
    std::size_t count = 0;
};

HWY_INLINE void addNodes(const Lens& lens, const LensSlice& slice, LensNodes& nodes) {
    const GaussRule& rule = *slice.rule;
    for (std::size_t at = 0; at < static_cast<std::size_t>(rule.order); at += hn::Lanes(kTag)) {
        const Vector w = hn::MulAdd(hn::LoadU(kTag, &rule.nodes[at]), all(slice.range.width()), all(slice.range.lower));
        const Vector margin = hn::Mul(all(lens.curvature), hn::Sqrt(hn::MulAdd(w, w, all(slice.offset))));
        const Vector upper =
            hn::Min(hn::Sub(all(lens.limits.upper), margin), hn::NegMulAdd(all(lens.slant), w, all(slice.band.upper)));
        const Vector lower =
            hn::Max(hn::Add(all(lens.limits.lower), margin), hn::NegMulAdd(all(lens.slant), w, all(slice.band.lower)));
        const Vector weight = hn::Mul(hn::LoadU(kTag, &rule.weights[at]), all(slice.weight * slice.range.width()));
        const std::size_t next = std::exchange(nodes.count, nodes.count + hn::Lanes(kTag));
        hn::Store(lower, kTag, &nodes.lower[next]);
        hn::Store(upper, kTag, &nodes.upper[next]);
        hn::Store(hn::Mul(weight, bell(w)), kTag, &nodes.weights[next]);
    }
}

double lensMassKernel(const Lens& lens, std::span<const LensSlice> slices, Phi precision) {
    const NormalTail& tail = normalTail();
    LensNodes nodes;
    Vector total = all(0);
    for (auto slice = slices.begin(); slice != slices.end();) {
        for (nodes.count = 0; slice != slices.end() && nodes.count + kMaxGaussOrder <= LensNodes::kCapacity; ++slice)
            addNodes(lens, *slice, nodes);
        for (std::size_t at = 0; at < nodes.count; at += hn::Lanes(kTag)) {
            const Vector lower = hn::Load(kTag, &nodes.lower[at]);
            const Vector upper = hn::Load(kTag, &nodes.upper[at]);
            const Vector mass = precision == Phi::Rough ? hn::Sub(roughPhi(upper), roughPhi(lower))
                                                        : hn::Sub(phi(tail, upper), phi(tail, lower));
            total = hn::MulAdd(hn::Load(kTag, &nodes.weights[at]), mass, total);
        }
    }
    return normalDensity(0) * hn::GetLane(hn::SumOfLanes(kTag, total));
}

} // namespace beplan::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace beplan::kernels {

HWY_EXPORT(normalCdfKernel);
HWY_EXPORT(weighByChiDensityKernel);
HWY_EXPORT(normalMassKernel);
HWY_EXPORT(chiNormalMassKernel);
HWY_EXPORT(chiNormalMassAtRootKernel);
HWY_EXPORT(lensMassKernel);

void normalCdf(std::span<double> values) {
    HWY_DYNAMIC_DISPATCH(normalCdfKernel)(values);
}

void weighByChiDensity(const ChiLaw& law, std::span<const double> nodes, std::span<double> weights) {
    HWY_DYNAMIC_DISPATCH(weighByChiDensityKernel)(law, nodes, weights);
}

double normalMass(const GaussRule& rule, Line lower, Line upper) {
    return HWY_DYNAMIC_DISPATCH(normalMassKernel)(rule, lower, upper);
}

double chiNormalMass(const ChiLaw& law, Interval range, const GaussRule& rule, Line lower, Line upper) {
    return HWY_DYNAMIC_DISPATCH(chiNormalMassKernel)(law, range, rule, lower, upper);
}

double chiNormalMassAtRoot(const ChiLaw& law, Interval range, const GaussRule& rule, double offset, Line lower,
                           Line upper) {
    return HWY_DYNAMIC_DISPATCH(chiNormalMassAtRootKernel)(law, range, rule, offset, lower, upper);
}

double lensMass(const Lens& lens, std::span<const LensSlice> slices, Phi precision) {
    return HWY_DYNAMIC_DISPATCH(lensMassKernel)(lens, slices, precision);
}

std::vector<Target> availableTargets() {
    std::vector<Target> targets;
    for (const std::int64_t id : hwy::SupportedAndGeneratedTargets())
        targets.push_back({id, hwy::TargetName(id)});
    return targets;
}

void useTarget(std::int64_t id) {
    hwy::SetSupportedTargetsForTest(id);
}

} // namespace beplan::kernels
#endif
