#include "core/simulation/tabulated_crossover.h"

#include "core/numerics/chi_law.h"

#include <utility>

namespace beplan::simulation {

TabulatedCrossover::TabulatedCrossover(const TwoStageScheme& scheme, const Scenario& scenario)
    : design_{scheme.tests(), std::log(scenario.ratio), 0.5 * (scenario.referenceVariance() + scenario.testVariance()),
              scheme.firstStage().varianceFactor(Groups::Crossover), scheme.firstStage().total() - 2} {
    const double largest = std::pow(ChiLaw(design_.df).range(7).upper, 2); // beyond the sampler's reach
    for (const auto [variance, total] : scheme.sizeSteps({0, largest * design_.variance / design_.df})) {
        Step& step = steps_.emplace_back(Step{variance * design_.df / design_.variance});
        if (total == 0)
            continue;
        const StageSizes sizes = scheme.secondStage(total);
        step.n2 = total - scheme.n1();
        largestN2_ = step.n2;
        step.df = static_cast<float>(sizes.total() - 2);
        step.varianceFactor = sizes.varianceFactor(Groups::Crossover);
        step.critical = scheme.finalCritical(design_.df + sizes.total() - 1);
    }
    steps_.back().chiSquare = kInfinity;

    firstStepOfBucket_.resize(std::max<std::size_t>(4096, 4 * steps_.size()));
    bucketsPerUnit_ = static_cast<double>(firstStepOfBucket_.size()) / largest;
    std::uint32_t step = 0;
    for (std::size_t bucket = 0; bucket < firstStepOfBucket_.size(); ++bucket) {
        while (steps_[step].chiSquare * bucketsPerUnit_ < static_cast<double>(bucket))
            ++step;
        firstStepOfBucket_[bucket] = step;
    }
}

void TabulatedCrossover::operator()(Sampler& sampler, std::size_t studies, Tally& tally) const {
    Block<float> normal1;
    Block<float> chiSquare1;
    sampler.normals(normal1);
    sampler.chiSquares(design_.df, chiSquare1);
    Block<std::uint32_t> continuing{};
    const std::size_t count = decideFirstStages(design_, normal1, chiSquare1, studies, continuing, tally);

    SecondStages packed;
    packed.df2 = {};
    Block<int> n2;
    for (std::size_t index = 0; index < count; ++index) {
        const std::uint32_t study = continuing[index];
        const Step& step = stepAt(chiSquare1[study]);
        n2[index] = step.n2;
        packed.normal1[index] = normal1[study];
        packed.chiSquare1[index] = chiSquare1[study];
        packed.df2[index] = step.df;
        packed.varianceFactor2[index] = step.varianceFactor;
        packed.critical[index] = step.critical;
    }
    sampler.normalsAndChiSquares(continuing, count, packed.df2, packed.normal2, packed.chiSquare2);
    Block<int> passes;
    decideSecondStages(design_, packed, count, passes);

    // Studies that are too large have gone along, since sorting them out costs more than it saves.
    tally.byN2.resize(std::max<std::size_t>(tally.byN2.size(), largestN2_ + 1));
    for (std::size_t index = 0; index < count; ++index)
        ++tally.byN2[n2[index]][passes[index]];
    const auto [failed, passing] = std::exchange(tally.byN2[0], {});
    tally.branches[static_cast<std::size_t>(Branch::Continue)] -= failed + passing;
    tally.branches[static_cast<std::size_t>(Branch::TooLarge)] += failed + passing;
}

} // namespace beplan::simulation
