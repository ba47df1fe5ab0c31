#include "core/simulation/crossover_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/simulation/crossover_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace beplan::simulation::HWY_NAMESPACE {

HWY_FLATTEN std::size_t firstStagesKernel(const CrossoverDesign& design, const Block<float>& normals,
                                          const Block<float>& chiSquares, std::size_t studies,
                                          Block<std::uint32_t>& continuing, Tally& tally) {
    const BasicStageOneTests<float> tests = design.tests;
    const float sd = std::sqrt(design.variance * design.varianceFactor);
    const float sePerChi = sd / std::sqrt(static_cast<float>(design.df));
    Block<float> numbers;
    for (std::size_t study = 0; study < kBlockSize; ++study) {
        const float se = sePerChi * std::sqrt(chiSquares[study]);
        numbers[study] = tests.gates(se, se <= tests.poweredSe).numberOfBranch(sd * normals[study]);
    }
    Block<std::uint8_t> branches;
    for (std::size_t study = 0; study < kBlockSize; ++study)
        branches[study] = static_cast<std::uint8_t>(static_cast<int>(numbers[study]));
    std::fill(branches.begin() + studies, branches.end(), static_cast<std::uint8_t>(kBranches));
    for (std::size_t branch = 0; branch < kBranches; ++branch) {
        std::uint16_t count = 0;
        for (const std::uint8_t own : branches)
            count += static_cast<std::uint16_t>(own == static_cast<std::uint8_t>(branch));
        tally.branches[branch] += count;
    }

    // Not Highway's CompressStore, whose table GCC copies to the stack at every call in version 1.0.
    constexpr std::uint32_t kUnrolled = 8;
    std::size_t count = 0;
    for (std::uint32_t first = 0; first < kBlockSize; first += kUnrolled)
        for (std::uint32_t lane = 0; lane < kUnrolled; ++lane) {
            continuing[count] = first + lane;
            count += static_cast<std::size_t>(branches[first + lane] == static_cast<std::uint8_t>(Branch::Continue));
        }
    return count;
}

HWY_FLATTEN void secondStagesKernel(const CrossoverDesign& shared, const SecondStages& HWY_RESTRICT stages,
                                    std::size_t studies, Block<int>& HWY_RESTRICT passes) {
    const CrossoverDesign design = shared;
    const float sd = std::sqrt(design.variance * design.varianceFactor);
    for (std::size_t study = 0; study < studies; ++study) {
        const BasicStageSums<float> first{sd * stages.normal1[study], design.variance * stages.chiSquare1[study],
                                          design.varianceFactor, design.df};
        const float factor = stages.varianceFactor2[study];
        const BasicStageSums<float> second{std::sqrt(design.variance * factor) * stages.normal2[study],
                                           design.variance * stages.chiSquare2[study], factor,
                                           static_cast<int>(stages.df2[study])};
        passes[study] = design.tests.passesPooled(pool(first, second).result(), stages.critical[study]) ? 1 : 0;
    }
}

} // namespace beplan::simulation::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace beplan::simulation {

HWY_EXPORT(firstStagesKernel);
HWY_EXPORT(secondStagesKernel);

std::size_t decideFirstStages(const CrossoverDesign& design, const Block<float>& normals,
                              const Block<float>& chiSquares, std::size_t studies, Block<std::uint32_t>& continuing,
                              Tally& tally) {
    return HWY_DYNAMIC_DISPATCH(firstStagesKernel)(design, normals, chiSquares, studies, continuing, tally);
}

void decideSecondStages(const CrossoverDesign& design, const SecondStages& stages, std::size_t studies,
                        Block<int>& passes) {
    HWY_DYNAMIC_DISPATCH(secondStagesKernel)(design, stages, studies, passes);
}

} // namespace beplan::simulation
#endif
