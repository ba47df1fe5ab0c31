#pragma once

#include "core/simulation/crossover_kernels.h"

namespace beplan::simulation {

/// The block function for the common case, a crossover with one metric whose N depends on the variance alone: N and
/// all that follows from it are looked up, and no step depends on an unpredictable jump.
class TabulatedCrossover {
public:
    TabulatedCrossover(const TwoStageScheme& scheme, const Scenario& scenario);

    void operator()(Sampler& sampler, std::size_t studies, Tally& tally) const;

private:
    struct Step {
        float chiSquare = 0; ///< of stage 1, up to which the step applies
        int n2 = 0;          ///< 0: too large
        float df = 0;
        float varianceFactor = 1;
        float critical = 0;
    };

    [[nodiscard]] int bucketOf(float chiSquare) const {
        return static_cast<int>(std::min(chiSquare * bucketsPerUnit_, lastBucket_));
    }
    /// Lines up the first `count` listed studies for stage 2.
    void lookUp(const Block<std::uint32_t>& studies, std::size_t count, const Block<float>& normals,
                const Block<float>& chiSquares, SecondStages& packed, Block<int>& n2) const;

    CrossoverDesign design_;
    std::vector<Step> steps_;
    std::vector<std::uint32_t> firstStepOfBucket_;
    float bucketsPerUnit_ = 0;
    float lastBucket_ = 0;
    int largestN2_ = 0;
};

} // namespace beplan::simulation
