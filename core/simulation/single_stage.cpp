#include "core/simulation/single_stage.h"

namespace beplan::simulation {
namespace {

/// One metric's statistics for a block of studies.
struct BlockStatistics {
    Block<double> estimate{};
    Block<double> error{};
    Block<double> reference{};
    Block<double> test{};
};

void addMultiple(Block<double>& sum, double factor, const Block<float>& values) {
    if (std::abs(factor) > 0)
        for (std::size_t study = 0; study < kBlockSize; ++study)
            sum[study] += factor * values[study];
}

void addRow(Block<double>& sum, const SamplingLaw::Row& row, std::span<const MetricBlocks> cells, std::size_t metric) {
    for (std::size_t cell = 0; cell < row.size(); ++cell)
        addMultiple(sum, row[cell], cells[cell][metric]);
}

void addSquaredRows(Block<double>& sum, const std::vector<SamplingLaw::Row>& rows, std::span<const MetricBlocks> cells,
                    std::size_t metric) {
    for (const SamplingLaw::Row& row : rows) {
        Block<double> residual{};
        addRow(residual, row, cells, metric);
        for (std::size_t study = 0; study < kBlockSize; ++study)
            sum[study] += residual[study] * residual[study];
    }
}

std::vector<BlockStatistics> drawStatistics(std::span<const SingleStageMetric> metrics, MetricSampler sampler) {
    const SamplingLaw& shape = metrics.front().law;
    std::vector<MetricBlocks> cells(shape.estimate.size());
    for (MetricBlocks& cell : cells)
        sampler.normals(cell);
    std::vector<BlockStatistics> drawn(metrics.size());
    for (std::size_t metric = 0; metric < metrics.size(); ++metric) {
        const SamplingLaw& law = metrics[metric].law;
        drawn[metric].estimate.fill(metrics[metric].mean);
        addRow(drawn[metric].estimate, law.estimate, cells, metric);
        addSquaredRows(drawn[metric].error, law.errorRows, cells, metric);
        addSquaredRows(drawn[metric].reference, law.referenceRows, cells, metric);
        addSquaredRows(drawn[metric].test, law.testRows, cells, metric);
    }
    MetricBlocks chiSquare;
    for (std::size_t term = 0; term < shape.chiSquares.size(); ++term) {
        sampler.chiSquares(shape.chiSquares[term].df, chiSquare);
        for (std::size_t metric = 0; metric < metrics.size(); ++metric) {
            const Variances& weight = metrics[metric].law.chiSquares[term].weight;
            addMultiple(drawn[metric].error, weight.error, chiSquare[metric]);
            addMultiple(drawn[metric].reference, weight.reference, chiSquare[metric]);
            addMultiple(drawn[metric].test, weight.test, chiSquare[metric]);
        }
    }
    return drawn;
}

bool passesWelch(const SingleStageMetric& metric, const DfCurve& critical, double estimate, const Variances& observed) {
    const auto [inTest, inReference] = metric.welch->sizes;
    const StageResult result =
        compareGroups({estimate, observed.test * (inTest - 1), inTest},
                      {0, observed.reference * (inReference - 1), inReference}, ParallelTest::Welch);
    Requirement asked = metric.acceptance.given(0);
    asked.t = critical(result.df);
    return asked.passing(result.se).contains(estimate);
}

} // namespace

Simulated singleStage(std::span<const SingleStageMetric> metrics, double correlation, int subjects,
                      const EngineSettings& settings, const Control& control) {
    std::vector<std::shared_ptr<const DfCurve>> welchCritical;
    for (const SingleStageMetric& metric : metrics)
        welchCritical.push_back(metric.welch ? criticalValues(metric.welch->alpha, DfCurve::Domain::Fractional)
                                             : nullptr);

    const auto simulateBlock = [&](Sampler& sampler, std::size_t studies, Tally& tally) {
        const std::vector<BlockStatistics> drawn = drawStatistics(metrics, {sampler, metrics.size(), correlation});
        for (std::size_t study = 0; study < studies; ++study) {
            bool all = true;
            for (std::size_t metric = 0; metric < metrics.size(); ++metric) {
                const BlockStatistics& own = drawn[metric];
                const Variances observed{own.error[study], own.reference[study], own.test[study]};
                const bool pass =
                    welchCritical[metric]
                        ? passesWelch(metrics[metric], *welchCritical[metric], own.estimate[study], observed)
                        : metrics[metric].acceptance.passes(own.estimate[study], observed);
                tally.metricPasses[metric] += static_cast<int>(pass);
                all = all && pass;
            }
            tally.count(all ? Branch::PassFirstTest : Branch::FailPowered);
        }
    };
    return run(subjects, simulateBlock, settings, control);
}

} // namespace beplan::simulation
