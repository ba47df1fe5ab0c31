#pragma once
// A fixed set of quasi-random points, in the blocks of the simulator: Sobol's sequence with the direction numbers of
// Joe and Kuo (2008), under kReplicates independent nested scramblings (Owen 1995), each made by hashing the reversed
// digits (Burley 2020). Every point is uniform, so each replicate's mean is unbiased, and their spread gives the error.

#include "core/simulation/sampler.h"

namespace beplan::simulation {

/// Point i of a block belongs to replicate i mod kReplicates. The first 2^k blocks are evenly spread in each.
inline constexpr std::size_t kReplicates = 16;

/// Each call takes the next coordinate. The early ones are spread best.
class QuasiSampler final : public Variates {
public:
    explicit QuasiSampler(std::size_t block) : block_(block) {}

    void normals(Block<float>& out) override;
    /// By the quantile function, with an error below 2e-5 in the probability.
    void chiSquares(const Block<float>& df, Block<float>& out) override;

    /// Leaves the next coordinate to a copy of this sampler.
    void skip() { ++coordinate_; }

private:
    std::size_t block_;
    std::size_t coordinate_ = 0;
};

} // namespace beplan::simulation
