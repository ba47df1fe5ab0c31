#include "core/simulation/single_stage.h"

#include "core/simulation/metric_sampler.h"

namespace beplan::simulation {
namespace {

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

} // namespace

Interval SingleStageTest::passing(const Variances& observed) const {
    Requirement asked = acceptance.given(observed.reference);
    if (observed.test > asked.maxTestVariance)
        return {kInfinity, -kInfinity};
    if (!welch)
        return asked.passing(std::sqrt(observed.error));
    const auto [inTest, inReference] = welch->sizes;
    const StageResult result =
        compareGroups({0, observed.test * (inTest - 1), inTest},
                      {0, observed.reference * (inReference - 1), inReference}, ParallelTest::Welch);
    asked.t = (*welch->critical)(result.df);
    return asked.passing(result.se);
}

SingleStageDraws::SingleStageDraws(std::vector<SingleStageTest> tests, const Correlations& correlations)
    : tests_(std::move(tests)), ofCells_(correlations, metricsOf(tests_)) {
    std::vector<double> shares(ofCells_.metrics);
    for (std::size_t term = 0; term < tests_.front().law.chiSquares.size(); ++term) {
        for (const SingleStageTest& test : tests_)
            shares[test.metric] = test.law.chiSquares.at(term).testShare;
        ofChiSquares_.emplace_back(correlations.ofContrast(shares), shares.size());
    }
}

std::vector<BlockStatistics> SingleStageDraws::draw(Variates& source) const {
    const SamplingLaw& shape = tests_.front().law;
    std::vector<MetricBlocks> cells(shape.estimate.size());
    for (MetricBlocks& cell : cells)
        drawNormals(source, ofCells_, cell);
    std::vector<BlockStatistics> drawn(tests_.size());
    for (std::size_t index = 0; index < tests_.size(); ++index) {
        const SingleStageTest& test = tests_[index];
        drawn[index].estimate.fill(test.mean);
        addRow(drawn[index].estimate, test.law.estimate, cells, test.metric);
        addSquaredRows(drawn[index].error, test.law.errorRows, cells, test.metric);
        addSquaredRows(drawn[index].reference, test.law.referenceRows, cells, test.metric);
        addSquaredRows(drawn[index].test, test.law.testRows, cells, test.metric);
    }
    MetricBlocks chiSquares;
    for (std::size_t term = 0; term < shape.chiSquares.size(); ++term) {
        drawChiSquares(source, ofChiSquares_[term], shape.chiSquares[term].df, chiSquares);
        for (std::size_t index = 0; index < tests_.size(); ++index) {
            const Variances& weight = tests_[index].law.chiSquares[term].weight;
            const Block<float>& own = chiSquares[tests_[index].metric];
            addMultiple(drawn[index].error, weight.error, own);
            addMultiple(drawn[index].reference, weight.reference, own);
            addMultiple(drawn[index].test, weight.test, own);
        }
    }
    return drawn;
}

Simulated singleStage(std::vector<SingleStageTest> tests, const Correlations& correlations, int subjects,
                      const EngineSettings& settings, const Control& control) {
    const SingleStageDraws draws(std::move(tests), correlations);
    const auto simulateBlock = [&draws](Sampler& sampler, std::size_t studies, Tally& tally) {
        const std::vector<BlockStatistics> drawn = draws.draw(sampler);
        for (std::size_t study = 0; study < studies; ++study) {
            bool all = true;
            for (std::size_t test = 0; test < drawn.size(); ++test) {
                const BlockStatistics& own = drawn[test];
                const bool pass = draws.tests()[test].passing(own.variances(study)).contains(own.estimate[study]);
                tally.testPasses[test] += static_cast<int>(pass);
                all = all && pass;
            }
            tally.count(all ? Branch::PassFirstTest : Branch::FailPowered);
        }
    };
    return run(subjects, draws.tests().size(), simulateBlock, settings, control);
}

} // namespace beplan::simulation
