#pragma once

#include "core/simulation/driver.h"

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
        int df = 0;
        double varianceFactor = 0;
        double sd = 0;
        double critical = 0;
    };

    [[nodiscard]] const Step& stepAt(double chiSquare) const;

    StageOneTests tests_;
    double mean_;
    double variance_;
    double varianceFactor_;
    int df_;
    std::vector<Step> steps_;
    std::vector<std::uint32_t> firstStepOfBucket_;
    double bucketsPerUnit_ = 0;
};

} // namespace beplan::simulation
