#pragma once
// The one sampling loop. A design supplies a function that simulates a block of studies and counts their ends.

#include "core/design/characteristics.h"
#include "core/numerics/control.h"
#include "core/simulation/sampler.h"

namespace beplan::simulation {

/// Whole counts, so that the order in which threads finish cannot change a result.
struct Tally {
    std::array<std::int64_t, kBranches> branches{};
    std::vector<std::array<std::int64_t, 2>> byN2; ///< failed and passed at stage 2
    std::array<std::int64_t, 2> metricPasses{};

    void count(Branch branch) { ++branches[static_cast<std::size_t>(branch)]; }
    void countSecondStage(int n2, bool pass) {
        if (static_cast<std::size_t>(n2) >= byN2.size())
            byN2.resize(n2 + 1);
        ++byN2[n2][static_cast<std::size_t>(pass)];
    }
    void add(const Tally& other);
};

/// The study as a whole, which passes if all its metrics do, and each metric's own probability of passing.
struct Simulated {
    Characteristics study;
    std::array<Probability, 2> metrics;
};

/// Simulates the first `studies` of the sampler's block. It is called from several threads.
using BlockFunction = std::function<void(Sampler& sampler, std::size_t studies, Tally& tally)>;

Simulated run(int n1, const BlockFunction& simulateBlock, const EngineSettings& settings, const Control& control);

/// One variate for each of up to two metrics.
using MetricBlocks = std::array<Block<float>, 2>;

/// Draws for one metric, or for two whose subject-level errors have this correlation.
class MetricSampler {
public:
    MetricSampler(Sampler& sampler, std::size_t metrics, double correlation);

    void normals(MetricBlocks& out);
    /// For two metrics, the diagonal of a Wishart matrix (Bartlett's decomposition).
    void chiSquares(const Block<float>& df, MetricBlocks& out);
    void chiSquares(int df, MetricBlocks& out);

private:
    Sampler& sampler_;
    bool two_;
    float shared_;
    float own_;
};

} // namespace beplan::simulation
