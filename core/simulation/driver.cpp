#include "core/simulation/driver.h"

#include <mutex>

namespace beplan::simulation {

void Tally::add(const Tally& other) {
    for (std::size_t branch = 0; branch < kBranches; ++branch)
        branches[branch] += other.branches[branch];
    byN2.resize(std::max(byN2.size(), other.byN2.size()));
    for (std::size_t end = 0; end < 2; ++end) {
        metricPasses[end] += other.metricPasses[end];
        for (std::size_t n2 = 0; n2 < other.byN2.size(); ++n2)
            byN2[n2][end] += other.byN2[n2][end];
    }
}

Simulated run(int n1, const BlockFunction& simulateBlock, const EngineSettings& settings, const Control& control) {
    constexpr std::uint64_t kTaskSize = 16 * kBlockSize;
    const auto runs = static_cast<std::uint64_t>(settings.runs);
    Tally total;
    std::mutex totalMutex;
    parallelFor((runs + kTaskSize - 1) / kTaskSize, control, [&](std::size_t task) {
        Tally tally;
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
        if (const auto [failures, passes] = total.byN2[n2]; failures + passes > 0)
            study.secondStage.push_back({n1 + n2, share(passes), share(failures)});
    return {study, {study.withError(share(total.metricPasses[0])), study.withError(share(total.metricPasses[1]))}};
}

MetricSampler::MetricSampler(Sampler& sampler, std::size_t metrics, double correlation)
    : sampler_(sampler), two_(metrics > 1), shared_(static_cast<float>(correlation)),
      own_(static_cast<float>(std::sqrt(1 - correlation * correlation))) {}

void MetricSampler::normals(MetricBlocks& out) {
    sampler_.normals(out[0]);
    if (!two_)
        return;
    sampler_.normals(out[1]);
    for (std::size_t study = 0; study < kBlockSize; ++study)
        out[1][study] = shared_ * out[0][study] + own_ * out[1][study];
}

void MetricSampler::chiSquares(const Block<float>& df, MetricBlocks& out) {
    sampler_.chiSquares(df, out[0]);
    if (!two_)
        return;
    Block<float> along;
    Block<float> dfAcross;
    sampler_.normals(along);
    std::ranges::transform(df, dfAcross.begin(), [](float whole) { return std::max(0.0F, whole - 1); });
    sampler_.chiSquares(dfAcross, out[1]);
    for (std::size_t study = 0; study < kBlockSize; ++study) {
        const float projection = shared_ * std::sqrt(out[0][study]) + own_ * along[study];
        out[1][study] = df[study] > 0 ? projection * projection + own_ * own_ * out[1][study] : 0;
    }
}

void MetricSampler::chiSquares(int df, MetricBlocks& out) {
    Block<float> same;
    same.fill(static_cast<float>(df));
    chiSquares(same, out);
}

} // namespace beplan::simulation
