#include "core/simulation/stage_law.h"

#include <numbers>

namespace beplan::simulation {
namespace {

template <class DfAt>
void drawSquares(Variates& source, const Mixing& mixing, const DfAt& dfAt, MetricBlocks& out) {
    Block<float> df;
    eachPoint([&df, dfAt](std::size_t point) { df[point] = static_cast<float>(std::max(0, dfAt(point))); });
    drawChiSquares(source, mixing, df, out);
}

} // namespace

StageLaw::StageLaw(const Plan& plan, const std::vector<Belief>& ofMetrics, const Correlations& ofErrors)
    : parallel_(plan.layout.parallel()), mixing_(ofErrors, ofMetrics.size()) {
    std::vector<double> ratios;
    std::vector<double> testShares;
    bool equal = true;
    for (const auto& [scenario, uncertainty] : ofMetrics) {
        variances_.push_back(
            {static_cast<float>(scenario.testVariance()), static_cast<float>(scenario.referenceVariance())});
        ratios.push_back(scenario.varianceRatio());
        testShares.push_back(scenario.testVariance() / (2 * scenario.meanVariance()));
        equal = equal && scenario.equalVariances();
    }
    if (equal || parallel_)
        return;
    if (plan.layout.replicates('T') || plan.layout.replicates('R')) {
        mixed_ = MixedStages::shared(plan, ratios, ofErrors);
        return;
    }
    if (plan.mayReplicate())
        ofOneProduct_ = mixing_;
    mixing_ = {ofErrors.ofContrast(testShares), ofMetrics.size()};
}

std::vector<StageData> StageLaw::draw(Stage stage, const StageShapes& shapes, Variates& source) const {
    std::vector<StageData> data(variances_.size());
    if (parallel_) {
        drawGroups(shapes, source, data);
    } else if (!mixed_) {
        drawCrossover(shapes, source, data);
    } else {
        mixed_->draw(stage, shapes, source, data);
        for (std::size_t metric = 0; metric < data.size(); ++metric)
            data[metric].moveTo({{}, blockOf(std::sqrt(variances_[metric].reference))});
    }
    return data;
}

void StageLaw::drawCrossover(const StageShapes& shapes, Variates& source, std::vector<StageData>& data) const {
    MetricBlocks chiSquares;
    drawSquares(
        source, mixing_,
        [&shapes, apart = ofOneProduct_ ? 2 : 1](std::size_t at) {
            return shapes.df[at] - apart * shapes.referenceDf[at];
        },
        chiSquares);
    for (std::size_t metric = 0; metric < data.size(); ++metric)
        eachPoint([&own = data[metric], &shapes, &chiSquare = chiSquares[metric],
                   variance = (variances_[metric].test + variances_[metric].reference) / 2](std::size_t point) {
            own.slope[point] = std::sqrt(variance * shapes.varianceFactor[point]);
            own.squares[point] = variance * chiSquare[point];
        });
    if (shapes.referenceDf == Block<int>{})
        return;

    const auto ofReference = [&shapes](std::size_t at) { return shapes.referenceDf[at]; };
    drawSquares(source, ofOneProduct_.value_or(mixing_), ofReference, chiSquares);
    for (std::size_t metric = 0; metric < data.size(); ++metric) {
        addMultiple(data[metric].referenceSquares, variances_[metric].reference, chiSquares[metric]);
        addMultiple(data[metric].squares, variances_[metric].reference, chiSquares[metric]);
    }
    if (!ofOneProduct_)
        return;
    drawSquares(source, *ofOneProduct_, ofReference, chiSquares);
    for (std::size_t metric = 0; metric < data.size(); ++metric)
        addMultiple(data[metric].squares, variances_[metric].test, chiSquares[metric]);
}

/// The standard normals of the two groups' means are (y + x)/√2 and (y − x)/√2.
void StageLaw::drawGroups(const StageShapes& shapes, Variates& source, std::vector<StageData>& data) const {
    MetricBlocks inTest;
    MetricBlocks inReference;
    MetricBlocks common;
    drawSquares(
        source, mixing_, [&shapes](std::size_t at) { return shapes.first[at] - 1; }, inTest);
    drawSquares(
        source, mixing_, [&shapes](std::size_t at) { return shapes.second[at] - 1; }, inReference);
    drawNormals(source, mixing_, common);
    for (std::size_t metric = 0; metric < data.size(); ++metric)
        eachPoint([&own = data[metric], &shapes, &test = inTest[metric], &reference = inReference[metric],
                   &y = common[metric], variances = variances_[metric]](std::size_t point) {
            const float ofTest = std::sqrt(variances.test / static_cast<float>(2 * shapes.first[point]));
            const float ofReference = std::sqrt(variances.reference / static_cast<float>(2 * shapes.second[point]));
            own.estimate[point] = (ofTest - ofReference) * y[point];
            own.slope[point] = ofTest + ofReference;
            own.referenceSquares[point] = variances.reference * reference[point];
            own.squares[point] = variances.test * test[point] + own.referenceSquares[point];
            own.referenceMean[point] = ofReference * y[point];
            own.referenceSlope[point] = -ofReference;
        });
}

} // namespace beplan::simulation
