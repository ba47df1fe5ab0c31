#include "core/simulation/driver.h"

#include <mutex>

namespace beplan::simulation {

void Tally::add(const Tally& other) {
    for (std::size_t branch = 0; branch < kBranches; ++branch)
        branches[branch] += other.branches[branch];
    byN2.resize(std::max(byN2.size(), other.byN2.size()));
    replicatesByN2.resize(byN2.size());
    for (const auto counts : {&Tally::byN2, &Tally::replicatesByN2})
        for (std::size_t n2 = 0; n2 < (other.*counts).size(); ++n2)
            for (std::size_t end = 0; end < 2; ++end)
                (this->*counts)[n2][end] += (other.*counts)[n2][end];
    std::ranges::transform(testPasses, other.testPasses, testPasses.begin(), std::plus());
}

Simulated run(int n1, std::size_t tests, const BlockFunction& simulateBlock, const EngineSettings& settings,
              const Control& control) {
    constexpr std::uint64_t kTaskSize = 16 * kBlockSize;
    const auto runs = static_cast<std::uint64_t>(settings.runs);
    Tally total{.testPasses = std::vector<std::int64_t>(tests)};
    std::mutex totalMutex;
    parallelFor((runs + kTaskSize - 1) / kTaskSize, control, [&](std::size_t task) {
        Tally tally{.testPasses = std::vector<std::int64_t>(tests)};
        const std::uint64_t end = std::min(runs, (task + 1) * kTaskSize);
        for (std::uint64_t first = task * kTaskSize; first < end; first += kBlockSize) {
            Sampler sampler(settings.seed, first / kBlockSize);
            simulateBlock(sampler, std::min<std::uint64_t>(kBlockSize, end - first), tally);
        }
        const std::scoped_lock lock(totalMutex);
        total.add(tally);
    });

    const auto share = [runs](std::int64_t count) { return static_cast<double>(count) / static_cast<double>(runs); };
    Characteristics study{.engine = Engine::Simulation, .runs = settings.runs, .seed = settings.seed, .n1 = n1};
    std::ranges::transform(total.branches, study.branches.begin(), share);
    for (int n2 = 0; n2 < std::ssize(total.byN2); ++n2)
        if (const auto [failures, passes] = total.byN2[n2]; failures + passes > 0) {
            const auto [replicateFailures, replicatePasses] = total.replicatesByN2[n2];
            study.secondStage.push_back({n1 + n2, share(passes), share(failures),
                                         share(replicateFailures + replicatePasses), share(replicatePasses)});
        }
    Simulated found{study};
    for (const std::int64_t passes : total.testPasses)
        found.tests.push_back(study.withError(share(passes)));
    return found;
}

} // namespace beplan::simulation
