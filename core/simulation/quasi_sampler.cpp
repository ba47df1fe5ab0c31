#include "core/simulation/quasi_sampler.h"

#include "core/numerics/chebyshev.h"
#include "core/numerics/distributions.h"
#include "core/simulation/block_math.h"

#include <boost/random/sobol.hpp>

#include <atomic>
#include <bit>
#include <memory>
#include <mutex>

namespace beplan::simulation {
namespace {

/// Later coordinates use these again, under other scramblings.
constexpr std::size_t kSobolCoordinates = 128;
constexpr std::size_t kSobolDigits = 24;
constexpr std::size_t kPerReplicate = kBlockSize / kReplicates;

std::uint32_t reversedBits(std::uint32_t word) {
    const auto swapped = [](std::uint32_t bits, std::uint32_t mask, unsigned shift) {
        return (bits & mask) << shift | (bits >> shift & mask);
    };
    word = swapped(swapped(word << 16U | word >> 16U, 0x00FF00FFU, 8), 0x0F0F0F0FU, 4);
    return swapped(swapped(word, 0x33333333U, 2), 0x55555555U, 1);
}

/// For each coordinate, what each bit of a point's number adds, with the leading digit in the lowest bit.
const auto& sobolDirections() {
    static const auto directions = [] {
        std::array<std::array<std::uint32_t, kSobolDigits>, kSobolCoordinates> found{};
        boost::random::sobol_engine<std::uint32_t, 32> engine(kSobolCoordinates);
        for (std::size_t bit = 0; bit < kSobolDigits; ++bit) {
            // Boost counts in Gray's code and leaves the origin out.
            engine.seed((2U << bit) - 2);
            for (auto& coordinate : found)
                coordinate[bit] = reversedBits(engine());
        }
        return found;
    }();
    return directions;
}

void makeDeviates(std::size_t block, std::size_t coordinate, Block<float>& out) {
    constexpr std::size_t kRounds = 4;
    Block<std::uint32_t> keys;
    Sampler(0, coordinate).words(keys);
    const auto& directions = sobolDirections()[coordinate % kSobolCoordinates];
    Block<std::uint32_t> words;
    for (std::size_t point = 0; point < kPerReplicate; ++point) {
        std::uint32_t digits = 0;
        for (std::size_t number = block * kPerReplicate + point; number != 0; number &= number - 1)
            digits ^= directions.at(std::countr_zero(number));
        std::fill_n(&words[point * kReplicates], kReplicates, digits);
    }
    // Both steps flip a bit by a rule that looks at the lower bits alone, as a nested scrambling must.
    for (std::size_t round = 0; round < kRounds; ++round)
        for (std::size_t first = 0; first < kBlockSize; first += kReplicates)
            for (std::size_t replicate = 0; replicate < kReplicates; ++replicate) {
                std::uint32_t& word = words[first + replicate];
                word += keys[2 * round * kReplicates + replicate];
                word ^= word * (keys[(2 * round + 1) * kReplicates + replicate] << 1U);
            }
    eachPoint([&, quantile = FloatNormalQuantile::shared()](std::size_t point) {
        const auto digits = static_cast<std::int32_t>(reversedBits(words[point]));
        const float size = quantile.ofTail((static_cast<float>(digits < 0 ? ~digits : digits) + 0.5F) * 0x1p-32F);
        out[point] = digits < 0 ? size : -size;
    });
}

/// Values that are made at their first use and then shared by all threads.
template <class Value, std::size_t kCount>
class MadeOnce {
public:
    template <class Make>
    const Value& get(std::size_t index, Make make) {
        if (const Value* known = ready_[index].load(std::memory_order_acquire))
            return *known;
        auto made = std::make_unique<Value>();
        make(*made);
        const std::scoped_lock lock(mutex_);
        if (ready_[index].load() == nullptr)
            ready_[index] = owned_.emplace_back(std::move(made)).get();
        return *ready_[index];
    }

private:
    std::array<std::atomic<const Value*>, kCount> ready_{};
    std::vector<std::unique_ptr<Value>> owned_;
    std::mutex mutex_;
};

/// From here on the expansion of Cornish and Fisher serves.
constexpr int kExpandedDf = 16;

/// The cube root of a chi-square quantile, which is nearly linear in the normal deviate.
struct CubeRootTable {
    static constexpr int kCells = 512;
    static constexpr float kEnd = 6.5F; ///< beyond every deviate
    std::array<float, kCells + 1> values;

    void fill(int df) {
        const Chebyshev curve([df](double z) { return std::cbrt(chiSquareQuantile(normalCdf(z), df)); }, {-kEnd, kEnd},
                              40);
        for (int cell = 0; cell <= kCells; ++cell)
            values[cell] = static_cast<float>(std::max(1e-6, curve((2.0 * cell / kCells - 1) * kEnd)));
    }

    [[nodiscard]] float quantile(float z) const {
        const float position = (z + kEnd) * (kCells / (2 * kEnd));
        const auto cell = static_cast<int>(position);
        const float root = values[cell] + (position - static_cast<float>(cell)) * (values[cell + 1] - values[cell]);
        return root * root * root;
    }
};

/// Abramowitz and Stegun 26.2.49 for the chi-square, in powers of 1/√(2·df).
float expandedQuantile(float z, float df) {
    const float root = std::sqrt(2 * df);
    const float step = 1 / root;
    const float square = z * z;
    const float fourth = (((12 * square - 243) * square - 923) * square + 1472) * (4.0F / 25515);
    const float third = ((9 * square + 256) * square - 433) * z * (1.0F / 2430);
    const float second = ((6 * square + 14) * square - 32) * (-2.0F / 405);
    const float first = (square - 7) * z * (1.0F / 9);
    return df + root * z + (square - 1) * (2.0F / 3) +
           step * (first + step * (second + step * (third + step * fourth)));
}

} // namespace

void QuasiSampler::normals(Block<float>& out) {
    // At most 8 MB; an ordinary study reads a twentieth of it.
    constexpr std::size_t kKeptBlocks = 128;
    constexpr std::size_t kKeptCoordinates = 32;
    static MadeOnce<Block<float>, kKeptBlocks * kKeptCoordinates> kept;
    const std::size_t coordinate = coordinate_++;
    const auto make = [&](Block<float>& deviates) { makeDeviates(block_, coordinate, deviates); };
    if (block_ < kKeptBlocks && coordinate < kKeptCoordinates)
        out = kept.get(block_ * kKeptCoordinates + coordinate, make);
    else
        make(out);
}

void QuasiSampler::chiSquares(const Block<float>& df, Block<float>& out) {
    static MadeOnce<CubeRootTable, kExpandedDf> tables;
    Block<float> deviates;
    normals(deviates);
    eachPoint([&](std::size_t point) {
        out[point] = std::min(df[point], 1.0F) * expandedQuantile(deviates[point], std::max(df[point], 1.0F));
    });
    eachChosenPoint(
        [&df](std::size_t point) { return both(df[point] > 0, df[point] < kExpandedDf); },
        [&](std::size_t point) {
            const auto whole = static_cast<int>(df[point]);
            out[point] =
                tables.get(whole, [whole](CubeRootTable& table) { table.fill(whole); }).quantile(deviates[point]);
        });
}

} // namespace beplan::simulation
