#include "core/simulation/tabulated_crossover.h"

#include "core/numerics/chi_law.h"

#include <utility>

namespace beplan::simulation {

TabulatedCrossover::TabulatedCrossover(const TwoStageScheme& scheme, const Scenario& scenario)
    : tests_(scheme.tests()), mean_(std::log(scenario.ratio)),
      variance_(0.5 * (scenario.referenceVariance() + scenario.testVariance())),
      varianceFactor_(scheme.firstStage().varianceFactor(Groups::Crossover)), df_(scheme.firstStage().total() - 2) {
    const double largest = std::pow(ChiLaw(df_).range(7).upper, 2); // beyond the sampler's reach
    for (const auto [variance, total] : scheme.sizeSteps({0, largest * variance_ / df_})) {
        Step& step = steps_.emplace_back(Step{variance * df_ / variance_});
        if (total == 0)
            continue;
        const StageSizes sizes = scheme.secondStage(total);
        step.n2 = total - scheme.n1();
        step.df = sizes.total() - 2;
        step.varianceFactor = sizes.varianceFactor(Groups::Crossover);
        step.sd = std::sqrt(variance_ * step.varianceFactor);
        step.critical = scheme.finalCritical(df_ + step.df + 1);
    }
    steps_.back().chiSquare = kInfinity;

    firstStepOfBucket_.resize(std::max<std::size_t>(4096, 2 * steps_.size()));
    bucketsPerUnit_ = static_cast<double>(firstStepOfBucket_.size()) / largest;
    std::uint32_t step = 0;
    for (std::size_t bucket = 0; bucket < firstStepOfBucket_.size(); ++bucket) {
        while (steps_[step].chiSquare * bucketsPerUnit_ < static_cast<double>(bucket))
            ++step;
        firstStepOfBucket_[bucket] = step;
    }
}

const TabulatedCrossover::Step& TabulatedCrossover::stepAt(double chiSquare) const {
    const auto last = static_cast<int>(firstStepOfBucket_.size()) - 1;
    const Step* step = &steps_[firstStepOfBucket_[std::min(last, static_cast<int>(chiSquare * bucketsPerUnit_))]];
    while (chiSquare > step->chiSquare)
        ++step;
    return *step;
}

void TabulatedCrossover::operator()(Sampler& sampler, std::size_t studies, Tally& tally) const {
    Block<float> normal1;
    Block<float> chiSquare1;
    sampler.normals(normal1);
    sampler.chiSquares(df_, chiSquare1);
    const double sd = std::sqrt(variance_ * varianceFactor_);
    const double errorPerChiSquare = variance_ * varianceFactor_ / df_;

    Block<std::uint16_t> continuing;
    std::size_t count = 0;
    const StageOneTests tests = tests_;
    for (std::size_t study = 0; study < studies; ++study) {
        const double se = std::sqrt(errorPerChiSquare * chiSquare1[study]);
        const Branch branch = tests.gates(se, se <= tests.poweredSe).decide(mean_ + sd * normal1[study]);
        tally.count(branch);
        continuing[count] = static_cast<std::uint16_t>(study);
        count += static_cast<std::size_t>(branch == Branch::Continue);
    }

    Block<const Step*> steps;
    Block<float> df2{};
    const std::size_t candidates = std::exchange(count, 0);
    for (std::size_t index = 0; index < candidates; ++index) {
        const std::uint16_t study = continuing[index];
        const Step& step = stepAt(chiSquare1[study]);
        df2[study] = static_cast<float>(step.df);
        steps[count] = &step;
        continuing[count] = study;
        count += static_cast<std::size_t>(step.n2 > 0);
    }
    const auto tooLarge = static_cast<std::int64_t>(candidates - count);
    tally.branches[static_cast<std::size_t>(Branch::Continue)] -= tooLarge;
    tally.branches[static_cast<std::size_t>(Branch::TooLarge)] += tooLarge;

    Block<float> normal2;
    Block<float> chiSquare2;
    sampler.normals(normal2);
    sampler.chiSquares(df2, chiSquare2);
    for (std::size_t index = 0; index < count; ++index) {
        const std::uint16_t study = continuing[index];
        const Step& step = *steps[index];
        const StageResult pooled =
            pool({mean_ + sd * normal1[study], variance_ * chiSquare1[study], varianceFactor_, df_},
                 {mean_ + step.sd * normal2[study], variance_ * chiSquare2[study], step.varianceFactor, step.df})
                .result();
        tally.countSecondStage(step.n2, tests.limits.shrunk(step.critical * pooled.se).contains(pooled.estimate));
    }
}

} // namespace beplan::simulation
