#pragma once
// Random numbers for one block of studies. The bits come from the counter-based generator Philox-4x32-8 (Salmon et
// al. 2011), keyed by the seed and counted by block, draw and study. The vector code uses only operations that IEEE 754
// rounds uniquely, so a seed gives the same numbers on every thread count and vector width. Only the rare
// chi-square candidate that is tested in full goes through the system's log and cos, in double precision.
// Variates are single-precision; normal ones reach 6.6 standard deviations.

#include "core/simulation/block.h"

#include <cstdint>

namespace beplan::simulation {

/// A source of independent variates, a block at a time.
class Variates {
public:
    virtual ~Variates() = default;
    virtual void normals(Block<float>& out) = 0;
    /// With whole df, zero included.
    virtual void chiSquares(const Block<float>& df, Block<float>& out) = 0;
};

/// A study's numbers depend on its position and on the order of the calls alone, not on what other studies need, so
/// two designs run with one seed share their random numbers.
class Sampler final : public Variates {
public:
    Sampler(std::uint64_t seed, std::uint64_t block) : position_{seed, block, 0} {}

    /// The generator's bits: word w of counter i is at i + w·kBlockSize/4.
    void words(Block<std::uint32_t>& out);
    /// Standard normal (Box–Muller).
    void normals(Block<float>& out) override;
    /// By the method of Marsaglia and Tsang (2000).
    void chiSquares(const Block<float>& df, Block<float>& out) override;
    void chiSquares(int df, Block<float>& out);
    /// One of each for the first `count` of the listed studies only, in the order of the list. All entries of
    /// `studies` and `df` must be set.
    void normalsAndChiSquares(const Block<std::uint32_t>& studies, std::size_t count, const Block<float>& df,
                              Block<float>& normals, Block<float>& chiSquares);

    struct Position {
        std::uint64_t seed;
        std::uint64_t block;
        std::uint32_t draw;
    };

private:
    Position next();

    Position position_;
};

} // namespace beplan::simulation
