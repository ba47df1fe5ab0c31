#include "core/simulation/sampler.h"

#include <Random123/philox.h>

#include <cmath>
#include <numbers>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simulation/sampler.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#ifndef BEPLAN_SAMPLER_SCALAR
#define BEPLAN_SAMPLER_SCALAR
namespace beplan::simulation {
namespace {

/// The fewest for which the generator's authors know of no statistical flaw. Seven pass BigCrush, but gave suspicious
/// p-values in longer tests (Random123's philox.h).
constexpr int kPhiloxRounds = 8;

constexpr Block<std::uint32_t> kEveryStudy = [] {
    Block<std::uint32_t> studies{};
    std::iota(studies.begin(), studies.end(), 0U);
    return studies;
}();

/// The counter of a draw; its first word is the position in the block.
philox4x32_ctr_t counterOf(Sampler::Position at, std::uint32_t index, std::uint32_t attempt) {
    return {{index, at.draw | attempt << 16U, static_cast<std::uint32_t>(at.block),
             static_cast<std::uint32_t>(at.block >> 32U)}};
}

philox4x32_key_t keyOf(Sampler::Position at) {
    return {{static_cast<std::uint32_t>(at.seed), static_cast<std::uint32_t>(at.seed >> 32U)}};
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
        const philox4x32_ctr_t words = philox4x32_R(kPhiloxRounds, counterOf(at, study, attempt), keyOf(at));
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
using Words = hn::Vec<hn::RebindToUnsigned<Floats>>;

HWY_INLINE Vector all(float value) {
    return hn::Set(kFloats, value);
}

HWY_INLINE Words highProduct(Words x, std::uint32_t factor) {
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(kWords, static_cast<std::uint32_t>(std::uint64_t{hn::GetLane(x)} * factor >> 32U));
#else
    constexpr hn::RepartitionToWide<decltype(kWords)> kWide;
    const Words odd = hn::BitCast(kWords, hn::ShiftRight<32>(hn::BitCast(kWide, x)));
    return hn::OddEven(hn::BitCast(kWords, hn::MulEven(odd, hn::Set(kWords, factor))),
                       hn::BitCast(kWords, hn::ShiftRight<32>(hn::MulEven(x, hn::Set(kWords, factor)))));
#endif
}

HWY_INLINE void philoxRound(Words& a, Words& b, Words& c, Words& d, philox4x32_key_t key) {
    const Words nextA = hn::Xor(highProduct(c, PHILOX_M4x32_1), hn::Xor(b, hn::Set(kWords, key.v[0])));
    const Words nextC = hn::Xor(highProduct(a, PHILOX_M4x32_0), hn::Xor(d, hn::Set(kWords, key.v[1])));
    b = hn::Mul(c, hn::Set(kWords, PHILOX_M4x32_1));
    d = hn::Mul(a, hn::Set(kWords, PHILOX_M4x32_0));
    a = nextA;
    c = nextC;
}

/// Random123's Philox-4x32 for `count` positions, rounded up to a multiple of 32. The four words of each go to
/// `words`, `stride` apart. Two vectors run side by side, to fill the time that a product takes.
void philoxKernel(Sampler::Position at, const std::uint32_t* positions, std::size_t count, std::uint32_t* words,
                  std::size_t stride) {
    const philox4x32_ctr_t counter = counterOf(at, 0, 0);
    const std::size_t lanes = hn::Lanes(kWords);
    for (std::size_t lane = 0; lane < count; lane += 2 * lanes) {
        Words a1 = hn::Load(kWords, positions + lane);
        Words a2 = hn::Load(kWords, positions + lane + lanes);
        Words b1 = hn::Set(kWords, counter.v[1]), b2 = b1;
        Words c1 = hn::Set(kWords, counter.v[2]), c2 = c1;
        Words d1 = hn::Set(kWords, counter.v[3]), d2 = d1;
        philox4x32_key_t key = keyOf(at);
        for (int round = 0; round < kPhiloxRounds; ++round) {
            philoxRound(a1, b1, c1, d1, key);
            philoxRound(a2, b2, c2, d2, key);
            key.v[0] += PHILOX_W32_0;
            key.v[1] += PHILOX_W32_1;
        }
        std::uint32_t* out = words + lane;
        hn::Store(a1, kWords, out);
        hn::Store(b1, kWords, out + stride);
        hn::Store(c1, kWords, out + 2 * stride);
        hn::Store(d1, kWords, out + 3 * stride);
        hn::Store(a2, kWords, out + lanes);
        hn::Store(b2, kWords, out + lanes + stride);
        hn::Store(c2, kWords, out + lanes + 2 * stride);
        hn::Store(d2, kWords, out + lanes + 3 * stride);
    }
}

void wordsKernel(Sampler::Position at, Block<std::uint32_t>& words) {
    philoxKernel(at, kEveryStudy.data(), kBlockSize / 4, words.data(), kBlockSize / 4);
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

/// Box–Muller: two normals from each pair of words.
void makeNormals(const std::uint32_t* radii, const std::uint32_t* angles, std::size_t count, float* HWY_RESTRICT first,
                 float* HWY_RESTRICT second) {
    // Short loops let the processor overlap their long chains of dependent steps.
    for (std::size_t lane = 0; lane < count; lane += hn::Lanes(kFloats))
        hn::Store(hn::Abs(hn::Mul(all(-2), logarithm(uniformAt(radii + lane)))), kFloats, first + lane);
    for (std::size_t lane = 0; lane < count; lane += hn::Lanes(kFloats)) {
        const Vector radius = hn::Sqrt(hn::Load(kFloats, first + lane));
        // The high bits give an angle within ±45°; the two lowest choose one of the four such arcs.
        const auto bits = hn::Load(kWords, angles + lane);
        const Vector angle =
            hn::Mul(hn::ConvertTo(kFloats, hn::BitCast(kIntegers, bits)), all(std::numbers::pi_v<float> * 0x1p-33F));
        const Vector square = hn::Mul(angle, angle);
        const Vector sine =
            hn::Mul(angle, polynomial(square, 1.0F, -1.0F / 6, 1.0F / 120, -1.0F / 5040, 1.0F / 362880));
        const Vector cosine = hn::Xor(polynomial(square, 1.0F, -0.5F, 1.0F / 24, -1.0F / 720, 1.0F / 40320),
                                      hn::BitCast(kFloats, hn::ShiftLeft<31>(bits)));
        const auto swapped = hn::RebindMask(kFloats, hn::TestBit(bits, hn::Set(kWords, 2)));
        hn::Store(hn::Mul(radius, hn::IfThenElse(swapped, sine, cosine)), kFloats, first + lane);
        hn::Store(hn::Mul(radius, hn::IfThenElse(swapped, cosine, sine)), kFloats, second + lane);
    }
}

void makeChiSquares(Sampler::Position at, const Block<std::uint32_t>& studies, std::size_t count,
                    const std::uint32_t* words, const Block<float>& normals, const Block<float>& dfs,
                    Block<float>& out) {
    for (std::size_t lane = 0; lane < count; lane += hn::Lanes(kFloats)) {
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
        for (std::size_t index = lane; index < lane + hn::Lanes(kFloats); ++index)
            if (marks[index - lane] > 0)
                out[index] = settleChiSquare(at, studies[index], dfs[index], normals[index], 1.0 - marks[index - lane]);
    }
}

std::size_t widthKernel() {
    return hn::Lanes(kFloats);
}

void normalsKernel(Sampler::Position at, Block<float>& out) {
    constexpr std::size_t kHalf = kBlockSize / 2;
    Block<std::uint32_t> words;
    wordsKernel(at, words);
    makeNormals(words.data(), &words[kHalf], kHalf, out.data(), &out[kHalf]);
}

void chiSquaresKernel(Sampler::Position at, const Block<float>& normals, const Block<float>& dfs, Block<float>& out) {
    Block<std::uint32_t> words;
    wordsKernel(at, words);
    makeChiSquares(at, kEveryStudy, kBlockSize, words.data(), normals, dfs, out);
}

void pairsKernel(Sampler::Position at, const Block<std::uint32_t>& studies, std::size_t count, const Block<float>& dfs,
                 Block<float>& normals, Block<float>& chiSquares) {
    alignas(64) std::array<std::uint32_t, 4 * kBlockSize> words;
    philoxKernel(at, studies.data(), count, words.data(), kBlockSize);
    Block<float> candidates;
    makeNormals(words.data(), &words[kBlockSize], count, normals.data(), candidates.data());
    makeChiSquares(at, studies, count, &words[2 * kBlockSize], candidates, dfs, chiSquares);
}

} // namespace beplan::simulation::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace beplan::simulation {

HWY_EXPORT(normalsKernel);
HWY_EXPORT(chiSquaresKernel);
HWY_EXPORT(pairsKernel);
HWY_EXPORT(wordsKernel);
HWY_EXPORT(widthKernel);

std::size_t vectorWidth() {
    return HWY_DYNAMIC_DISPATCH(widthKernel)();
}

Sampler::Position Sampler::next() {
    ++position_.draw;
    return position_;
}

void Sampler::words(Block<std::uint32_t>& out) {
    HWY_DYNAMIC_DISPATCH(wordsKernel)(next(), out);
}

void Sampler::normalsAndChiSquares(const Block<std::uint32_t>& studies, std::size_t count, const Block<float>& df,
                                   Block<float>& normals, Block<float>& chiSquares) {
    HWY_DYNAMIC_DISPATCH(pairsKernel)(next(), studies, count, df, normals, chiSquares);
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
