#pragma once
// The one sampling loop. A design supplies a function that simulates a block of studies and counts their ends.

#include "core/design/characteristics.h"
#include "core/numerics/control.h"
#include "core/simulation/sampler.h"

namespace beplan::simulation {

/// Whole counts, so that the order in which threads finish cannot change a result.
struct Tally {
    std::array<std::int64_t, kBranches> branches{};
    std::vector<std::array<std::int64_t, 2>> byN2;           ///< failed and passed at stage 2
    std::vector<std::array<std::int64_t, 2>> replicatesByN2; ///< those whose stage 2 has changed to a replicate layout
    std::vector<std::int64_t> testPasses;

    void count(Branch branch) { ++branches[static_cast<std::size_t>(branch)]; }
    void countSecondStage(int n2, bool pass, bool replicate) {
        if (static_cast<std::size_t>(n2) >= byN2.size())
            byN2.resize(n2 + 1);
        ++byN2[n2][static_cast<std::size_t>(pass)];
        if (!replicate)
            return;
        replicatesByN2.resize(byN2.size());
        ++replicatesByN2[n2][static_cast<std::size_t>(pass)];
    }
    void add(const Tally& other);
};

/// The study as a whole, which passes if all its tests do, and each test's own probability of passing.
struct Simulated {
    Characteristics study;
    std::vector<Probability> tests;
};

/// Simulates the first `studies` of the sampler's block. It is called from several threads.
using BlockFunction = std::function<void(Sampler& sampler, std::size_t studies, Tally& tally)>;

Simulated run(int n1, std::size_t tests, const BlockFunction& simulateBlock, const EngineSettings& settings,
              const Control& control);

} // namespace beplan::simulation
