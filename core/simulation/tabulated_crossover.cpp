#include "core/simulation/tabulated_crossover.h"

#include "core/numerics/chi_law.h"

#include <utility>

namespace beplan::simulation {
namespace {

double varianceOf(const Scenario& scenario) {
    return scenario.meanVariance();
}

CrossoverDesign designOf(const TwoStageScheme& scheme, const Scenario& scenario) {
    const auto single = [](double value) { return static_cast<float>(value); };
    const auto centred = [&, mean = std::log(scenario.ratio)](Interval estimates) {
        return BasicInterval<float>{single(estimates.lower - mean), single(estimates.upper - mean)};
    };
    const StageOneTests& tests = scheme.tests();
    return {{centred(tests.limits), centred(tests.admitted), centred(tests.futilityRegion),
             centred(tests.hopefulEstimate), single(tests.tFirst), single(tests.tPowered), single(tests.tFutility),
             tests.powerFirst, single(tests.poweredSe)},
            single(varianceOf(scenario)),
            single(scheme.firstStage().varianceFactor),
            scheme.firstStage().df};
}

} // namespace

TabulatedCrossover::TabulatedCrossover(const TwoStageScheme& scheme, const Scenario& scenario)
    : design_(designOf(scheme, scenario)) {
    const double largest = std::pow(ChiLaw(design_.df).range(7).upper, 2); // beyond the sampler's reach
    const double perChiSquare = varianceOf(scenario) / design_.df;
    for (const auto [variance, total, replicate] : scheme.sizeSteps({0, largest * perChiSquare})) {
        Step& step = steps_.emplace_back(Step{static_cast<float>(variance / perChiSquare)});
        if (total == 0)
            continue;
        const StageShape second = scheme.secondStage(total);
        step.n2 = total - scheme.n1();
        largestN2_ = step.n2;
        step.df = static_cast<float>(second.df);
        step.varianceFactor = static_cast<float>(second.varianceFactor);
        step.critical = static_cast<float>(scheme.finalCritical(design_.df + second.df + 1));
    }
    steps_.back().chiSquare = kInfinityOf<float>;

    firstStepOfBucket_.resize(std::max<std::size_t>(4096, 8 * steps_.size()));
    lastBucket_ = static_cast<float>(firstStepOfBucket_.size() - 1);
    bucketsPerUnit_ = static_cast<float>(lastBucket_ / largest);
    std::uint32_t step = 0;
    for (int bucket = 0; bucket < std::ssize(firstStepOfBucket_); ++bucket) {
        while (bucketOf(steps_[step].chiSquare) < bucket)
            ++step;
        firstStepOfBucket_[bucket] = step;
    }
}

void TabulatedCrossover::lookUp(const Block<std::uint32_t>& studies, std::size_t count, const Block<float>& normals,
                                const Block<float>& chiSquares, SecondStages& packed, Block<int>& n2) const {
    // Short loops let the processor overlap their chains of dependent loads.
    for (std::size_t index = 0; index < count; ++index) {
        const std::uint32_t study = studies[index];
        packed.normal1[index] = normals[study];
        packed.chiSquare1[index] = chiSquares[study];
    }
    Block<int> buckets;
    for (std::size_t index = 0; index < count; ++index)
        buckets[index] = bucketOf(packed.chiSquare1[index]);
    for (std::size_t index = 0; index < count; ++index) {
        const float chiSquare = packed.chiSquare1[index];
        const Step* step = &steps_[firstStepOfBucket_[buckets[index]]];
        while (chiSquare > step->chiSquare)
            ++step;
        n2[index] = step->n2;
        packed.df2[index] = step->df;
        packed.varianceFactor2[index] = step->varianceFactor;
        packed.critical[index] = step->critical;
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
    lookUp(continuing, count, normal1, chiSquare1, packed, n2);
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
