#pragma once
// The scheme's own decision functions, put to a block of crossover studies. The loops are compiled once for each
// instruction set and vectorised by the compiler. They use only operations that IEEE 754 rounds uniquely, so every
// instruction set gives the same decisions.

#include "core/simulation/driver.h"

namespace beplan::simulation {

/// A crossover's first stage in a scenario. Estimates are measured from the true mean, so that single precision rounds
/// them relative to their own spread, however small that is.
struct CrossoverDesign {
    BasicStageOneTests<float> tests;
    float variance = 0;
    float varianceFactor = 0;
    int df = 0;
};

/// Counts each study's Branch, which is never TooLarge. Lists the studies that go on, and returns their number.
std::size_t decideFirstStages(const CrossoverDesign& design, const Block<float>& normals,
                              const Block<float>& chiSquares, std::size_t studies, Block<std::uint32_t>& continuing,
                              Tally& tally);

/// The studies that go on, side by side.
struct SecondStages {
    Block<float> normal1;
    Block<float> chiSquare1;
    Block<float> normal2;
    Block<float> chiSquare2;
    Block<float> varianceFactor2;
    Block<float> critical;
    Block<float> df2;
};

/// Writes 1 for a study that passes, and 0 for one that fails.
void decideSecondStages(const CrossoverDesign& design, const SecondStages& stages, std::size_t studies,
                        Block<int>& passes);

} // namespace beplan::simulation
