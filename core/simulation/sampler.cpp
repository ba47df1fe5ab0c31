#include "core/simulation/sampler.h"

#include <Random123/threefry.h>

#include <cmath>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simulation/sampler.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#ifndef BEPLAN_SAMPLER_SCALAR
#define BEPLAN_SAMPLER_SCALAR
namespace beplan::simulation {
namespace {

HWY_INLINE threefry4x32_ctr_t randomWords(Sampler::Position at, std::uint32_t index, std::uint32_t attempt) {
    const auto low = [](std::uint64_t value) { return static_cast<std::uint32_t>(value); };
    return threefry4x32_R(20, {{index, at.draw, low(at.block), low(at.block >> 32U)}},
                          {{low(at.seed), low(at.seed >> 32U), attempt, 0}});
}

/// The rare chi-square candidate that the vector code's squeeze could not accept: tested in full, and drawn afresh
/// until one is accepted.
HWY_NOINLINE float settleChiSquare(Sampler::Position at, std::uint32_t study, double df, double normal,
                                   double uniform) {
    const double shape = df / 2 - 1.0 / 3;
    for (std::uint32_t attempt = 1;; ++attempt) {
        const double root = 1 + normal / std::sqrt(9 * shape);
        const double cube = root * root * root;
        if (root > 0 && std::log(uniform) < 0.5 * normal * normal + shape * (1 - cube + std::log(cube)))
            return static_cast<float>(2 * shape * cube);
        const threefry4x32_ctr_t words = randomWords(at, study, attempt);
        const auto unit = [&words](int word) { return (words.v[word] + 0.5) * 0x1p-32; };
        normal = std::sqrt(-2 * std::log(unit(0))) * std::cos(2 * std::numbers::pi * unit(1));
        uniform = unit(2);
    }
}

} // namespace
} // namespace beplan::simulation
#endif

HWY_BEFORE_NAMESPACE();
namespace beplan::simulation::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, 16>;
using Vector = hn::Vec<Floats>;
constexpr Floats kFloats;
constexpr hn::RebindToUnsigned<Floats> kWords;
constexpr hn::RebindToSigned<Floats> kIntegers;

HWY_INLINE Vector all(float value) {
    return hn::Set(kFloats, value);
}

/// Written so that the compiler vectorises the generator across counters.
HWY_INLINE void fillWords(Sampler::Position at, Block<std::uint32_t>& words) {
    constexpr std::uint32_t kQuarter = kBlockSize / 4;
    for (std::uint32_t index = 0; index < kQuarter; ++index) {
        const threefry4x32_ctr_t four = randomWords(at, index, 0);
        words[index] = four.v[0];
        words[index + kQuarter] = four.v[1];
        words[index + 2 * kQuarter] = four.v[2];
        words[index + 3 * kQuarter] = four.v[3];
    }
}

/// In (0, 1].
HWY_INLINE Vector uniformAt(const std::uint32_t* words) {
    const Vector whole = hn::ConvertTo(kFloats, hn::BitCast(kIntegers, hn::ShiftRight<1>(hn::Load(kWords, words))));
    return hn::Mul(hn::Add(whole, all(0.5F)), all(0x1p-31F));
}

/// c₀ + c₁x + …, without fused operations, which only some processors have.
template <class... Rest>
HWY_INLINE Vector polynomial(Vector x, float constant, Rest... rest) {
    if constexpr (sizeof...(rest) == 0)
        return all(constant);
    else
        return hn::Add(all(constant), hn::Mul(x, polynomial(x, rest...)));
}

/// ln x = e·ln 2 + 2·artanh((m − 1)/(m + 1)) for x = m·2^e with m between √½ and √2.
HWY_INLINE Vector logarithm(Vector x) {
    const auto bits = hn::BitCast(kIntegers, x);
    const auto exponent = hn::ShiftRight<23>(hn::Sub(bits, hn::BitCast(kIntegers, all(0.70710678F))));
    const Vector m = hn::BitCast(
        kFloats,
        hn::BitCast(kIntegers, hn::Sub(hn::BitCast(kWords, bits), hn::ShiftLeft<23>(hn::BitCast(kWords, exponent)))));
    const Vector s = hn::Div(hn::Sub(m, all(1)), hn::Add(m, all(1)));
    return hn::Add(hn::Mul(hn::ConvertTo(kFloats, exponent), all(std::numbers::ln2_v<float>)),
                   hn::Mul(s, polynomial(hn::Mul(s, s), 2.0F, 2.0F / 3, 2.0F / 5, 2.0F / 7, 2.0F / 9)));
}

void normalsKernel(Sampler::Position at, Block<float>& out) {
    constexpr std::size_t kHalf = kBlockSize / 2;
    Block<std::uint32_t> words;
    fillWords(at, words);
    for (std::size_t lane = 0; lane < kHalf; lane += hn::Lanes(kFloats)) {
        const Vector radius = hn::Sqrt(hn::Abs(hn::Mul(all(-2), logarithm(uniformAt(&words[lane])))));
        // The high bits give an angle within ±45°; the two lowest choose one of the four such arcs.
        const auto bits = hn::Load(kWords, &words[kHalf + lane]);
        const Vector angle =
            hn::Mul(hn::ConvertTo(kFloats, hn::BitCast(kIntegers, bits)), all(std::numbers::pi_v<float> * 0x1p-33F));
        const Vector square = hn::Mul(angle, angle);
        const Vector sine =
            hn::Mul(angle, polynomial(square, 1.0F, -1.0F / 6, 1.0F / 120, -1.0F / 5040, 1.0F / 362880));
        const Vector cosine = hn::Xor(polynomial(square, 1.0F, -0.5F, 1.0F / 24, -1.0F / 720, 1.0F / 40320),
                                      hn::BitCast(kFloats, hn::ShiftLeft<31>(bits)));
        const auto swapped = hn::RebindMask(kFloats, hn::TestBit(bits, hn::Set(kWords, 2)));
        hn::Store(hn::Mul(radius, hn::IfThenElse(swapped, sine, cosine)), kFloats, &out[lane]);
        hn::Store(hn::Mul(radius, hn::IfThenElse(swapped, cosine, sine)), kFloats, &out[kHalf + lane]);
    }
}

void chiSquaresKernel(Sampler::Position at, const Block<float>& normals, const Block<float>& dfs, Block<float>& out) {
    Block<std::uint32_t> words;
    fillWords(at, words);
    for (std::size_t lane = 0; lane < kBlockSize; lane += hn::Lanes(kFloats)) {
        const Vector df = hn::Load(kFloats, &dfs[lane]);
        const Vector x = hn::Load(kFloats, &normals[lane]);
        const Vector shape = hn::Sub(hn::Mul(hn::Max(df, all(2)), all(0.5F)), all(1.0F / 3));
        const Vector y = hn::Div(x, hn::Sqrt(hn::Mul(shape, all(9))));
        const Vector root = hn::Add(all(1), y);
        const Vector candidate = hn::Mul(hn::Mul(hn::Add(shape, shape), root), hn::Mul(root, root));
        const auto small = hn::Lt(df, all(2));
        hn::Store(hn::IfThenElse(small, hn::Mul(df, hn::Mul(x, x)), candidate), kFloats, &out[lane]);

        // The log of the acceptance probability is at least −¾·shape·y⁴/min(1, 1 + y), and ln(1 − v) ≤ −v.
        const Vector v = uniformAt(&words[lane]);
        const Vector square = hn::Mul(y, y);
        const Vector deficit = hn::Mul(hn::Mul(shape, all(0.75F)), hn::Mul(square, square));
        const auto doubtful = hn::AndNot(small, hn::Le(hn::Mul(v, hn::Min(root, all(1))), deficit));
        if (HWY_LIKELY(hn::AllFalse(kFloats, doubtful)))
            continue;
        alignas(64) std::array<float, 16> marks{};
        hn::Store(hn::IfThenElseZero(doubtful, v), kFloats, marks.data());
        for (std::size_t study = lane; study < lane + hn::Lanes(kFloats); ++study)
            if (marks[study - lane] > 0)
                out[study] = settleChiSquare(at, static_cast<std::uint32_t>(study), dfs[study], normals[study],
                                             1.0 - marks[study - lane]);
    }
}

} // namespace beplan::simulation::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace beplan::simulation {

HWY_EXPORT(normalsKernel);
HWY_EXPORT(chiSquaresKernel);

Sampler::Position Sampler::next() {
    ++position_.draw;
    return position_;
}

void Sampler::normals(Block<float>& out) {
    HWY_DYNAMIC_DISPATCH(normalsKernel)(next(), out);
}

void Sampler::chiSquares(const Block<float>& df, Block<float>& out) {
    Block<float> candidates;
    normals(candidates);
    HWY_DYNAMIC_DISPATCH(chiSquaresKernel)(next(), candidates, df, out);
}

void Sampler::chiSquares(int df, Block<float>& out) {
    Block<float> same;
    same.fill(static_cast<float>(df));
    chiSquares(same, out);
}

} // namespace beplan::simulation
#endif
