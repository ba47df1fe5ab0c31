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
        double chiSquare = 0; ///< of stage 1, up to which the step applies
        int n2 = 0;           ///< 0: too large
        float df = 0;
        double varianceFactor = 1;
        double critical = 0;
    };

    [[nodiscard]] const Step& stepAt(double chiSquare) const {
        const auto last = static_cast<int>(firstStepOfBucket_.size()) - 1;
        const Step* step = &steps_[firstStepOfBucket_[std::min(last, static_cast<int>(chiSquare * bucketsPerUnit_))]];
        step += static_cast<int>(chiSquare > step->chiSquare); // spares the loop its unpredictable first turn
        while (chiSquare > step->chiSquare)
            ++step;
        return *step;
    }

    CrossoverDesign design_;
    std::vector<Step> steps_;
    std::vector<std::uint32_t> firstStepOfBucket_;
    double bucketsPerUnit_ = 0;
    int largestN2_ = 0;
};

} // namespace beplan::simulation
