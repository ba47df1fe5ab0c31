#include "core/simulation/single_stage.h"

#include "core/simulation/metric_sampler.h"

#include <numeric>

namespace beplan::simulation {
namespace {

void addTerm(Block<float>& sum, double factor, const Block<float>& values) {
    if (factor != 0)
        addMultiple(sum, static_cast<float>(factor), values);
}

void addRow(Block<float>& sum, const SamplingLaw::Row& row, std::span<const MetricBlocks> cells, std::size_t metric) {
    for (std::size_t cell = 0; cell < row.size(); ++cell)
        addTerm(sum, row[cell], cells[cell][metric]);
}

void addSquaredRows(Block<float>& sum, const std::vector<SamplingLaw::Row>& rows, std::span<const MetricBlocks> cells,
                    std::size_t metric) {
    for (const SamplingLaw::Row& row : rows) {
        Block<float> residual{};
        addRow(residual, row, cells, metric);
        eachPoint([&](std::size_t study) { sum[study] += residual[study] * residual[study]; });
    }
}

} // namespace

Windows SingleStageTest::passing(const BlockStatistics& drawn) const {
    Windows found;
    if (acceptance.usesReference()) {
        for (std::size_t study = 0; study < kBlockSize; ++study) {
            const Requirement asked = acceptance.given(drawn.reference[study]);
            const Interval estimates = drawn.test[study] > asked.maxTestVariance
                                           ? Interval{kInfinity, -kInfinity}
                                           : asked.passing(std::sqrt(drawn.error[study]));
            found.set(study, estimates.as<float>());
        }
        return found;
    }
    // What is asked is then one confidence interval, or the estimate itself, within fixed limits.
    const Requirement asked = acceptance.given(0);
    const bool tests = asked.test != Requirement::Test::None;
    Block<float> critical = blockOf(static_cast<float>(tests ? asked.t : asked.constraintT));
    Block<float> se;
    if (welch && tests) {
        Block<float> df;
        eachPoint([&, sizes = welch->sizes](std::size_t at) {
            const BasicStageResult<float> result = compareGroups<float>(
                {0, drawn.test[at] * static_cast<float>(sizes.first - 1), sizes.first},
                {0, drawn.reference[at] * static_cast<float>(sizes.second - 1), sizes.second}, ParallelTest::Welch);
            se[at] = result.se;
            df[at] = result.df;
        });
        critical = welch->critical(df);
    } else {
        eachPoint([&](std::size_t at) { se[at] = std::sqrt(drawn.error[at]); });
    }
    eachPoint([&, limits = asked.passing(0).as<float>()](std::size_t at) {
        found.set(at, limits.shrunk(critical[at] * se[at]));
    });
    return found;
}

SingleStageDraws::SingleStageDraws(std::vector<SingleStageTest> tests, const Correlations& correlations)
    : tests_(std::move(tests)), prior_(beliefsOf(tests_), correlations), ofCells_(correlations, metricsOf(tests_)) {
    std::vector<double> shares(ofCells_.metrics);
    for (std::size_t term = 0; term < tests_.front().law.chiSquares.size(); ++term) {
        for (const SingleStageTest& test : tests_)
            shares[test.metric] = test.law.chiSquares.at(term).testShare;
        ofChiSquares_.emplace_back(correlations.ofContrast(shares), shares.size());
    }
}

std::vector<BlockStatistics> SingleStageDraws::draw(const std::vector<TrueValues>& truths, Variates& source) const {
    const SamplingLaw& shape = tests_.front().law;
    std::vector<MetricBlocks> cells(shape.estimate.size());
    for (MetricBlocks& cell : cells)
        drawNormals(source, ofCells_, cell);
    std::vector<BlockStatistics> drawn(tests_.size());
    for (std::size_t index = 0; index < tests_.size(); ++index) {
        const SingleStageTest& test = tests_[index];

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
            addTerm(drawn[index].error, weight.error, own);
            addTerm(drawn[index].reference, weight.reference, own);
            addTerm(drawn[index].test, weight.test, own);
        }
    }
    for (std::size_t index = 0; index < tests_.size(); ++index)
        eachPoint([&own = drawn[index], &truth = truths[tests_[index].metric]](std::size_t study) {
            const float scale = truth.scale[study];
            own.estimate[study] = truth.mean[study] + scale * own.estimate[study];
            own.error[study] *= scale * scale;
            own.reference[study] *= scale * scale;
            own.test[study] *= scale * scale;
        });
    return drawn;
}

namespace {

/// Whether each study passes all its tests.
Block<bool> judge(const SingleStageDraws& draws, const std::vector<BlockStatistics>& drawn, std::size_t studies,
                  std::span<std::int64_t> testPasses) {
    Block<bool> all = blockOf(true);
    for (std::size_t test = 0; test < drawn.size(); ++test) {
        const Windows passing = draws.tests()[test].passing(drawn[test]);
        for (std::size_t study = 0; study < studies; ++study) {
            const bool pass = passing.at(study).contains(drawn[test].estimate[study]);
            testPasses[test] += static_cast<int>(pass);
            all[study] = all[study] && pass;
        }
    }
    return all;
}

} // namespace

Simulated singleStage(std::vector<SingleStageTest> tests, const Correlations& correlations, int subjects,
                      const EngineSettings& settings, const Control& control) {
    const SingleStageDraws draws(std::move(tests), correlations);
    const auto simulateBlock = [&draws](Sampler& sampler, std::size_t studies, Tally& tally) {
        const Block<bool> all =
            judge(draws, draws.draw(draws.prior().draw(sampler), sampler), studies, tally.testPasses);
        for (std::size_t study = 0; study < studies; ++study)
            tally.count(all[study] ? Branch::PassFirstTest : Branch::FailPowered);
    };
    return run(subjects, draws.tests().size(), simulateBlock, settings, control);
}

std::vector<SampledStudy> sampleSingleStage(std::vector<SingleStageTest> tests, const Correlations& correlations,
                                            std::size_t shown, int subjects, std::uint64_t seed) {
    const SingleStageDraws draws(std::move(tests), correlations);
    Sampler sampler(seed, 0);
    const std::vector<BlockStatistics> drawn = draws.draw(draws.prior().draw(sampler), sampler);
    std::vector<std::int64_t> testPasses(drawn.size());
    const Block<bool> all = judge(draws, drawn, kBlockSize, testPasses);
    const SingleStageTest& test = draws.tests().at(shown);
    const double factor =
        std::inner_product(test.law.estimate.begin(), test.law.estimate.end(), test.law.estimate.begin(), 0.0) /
        test.belief.scenario.meanVariance();
    std::vector<SampledStudy> studies;
    for (std::size_t study = 0; study < kBlockSize; ++study)
        studies.push_back({cvOfVariance(test.acceptance.usesReference() ? drawn[shown].reference[study]
                                                                        : drawn[shown].error[study] / factor),
                           std::exp(drawn[shown].estimate[study]), subjects, all[study]});
    return studies;
}

} // namespace beplan::simulation
