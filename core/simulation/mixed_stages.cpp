#include "core/simulation/mixed_stages.h"

#include <numeric>

namespace beplan::simulation {
namespace {

void stretch(SamplingLaw::Row& row, double variance) {
    for (double& entry : row)
        entry *= std::sqrt(variance);
}

} // namespace

MixedStages::MixedStages(const Plan& plan, std::vector<Scenario> ofMetrics, const Correlations& ofErrors)
    : layout_(plan.layout), comparison_(plan.comparison), scenarios_(std::move(ofMetrics)),
      ofCells_(ofErrors, scenarios_.size()), first_(lawsOf(evaluableInFirstStage(plan))) {
    const Laws twoEach = lawsOf(std::vector(layout_.sequenceCount(), 2));
    for (std::size_t index = 0; index < twoEach.front().chiSquares.size(); ++index) {
        std::vector<double> shares;
        for (const SamplingLaw& law : twoEach)
            shares.push_back(law.chiSquares[index].testShare);
        if (twoEach.front().chiSquares[index].df > 0)
            terms_.push_back({index, {ofErrors.ofContrast(shares), shares.size()}});
    }
}

MixedStages::Laws MixedStages::lawsOf(std::vector<int> perSequence) const {
    const LinearModel model(layout_, std::move(perSequence), Estimation::Anova, comparison_);
    Laws laws;
    for (const Scenario& scenario : scenarios_) {
        SamplingLaw& law = laws.emplace_back(model.lawWithEveryTerm(scenario));
        const double perVariance = 1 / (model.varianceFactor() * scenario.meanVariance());
        stretch(law.estimate, perVariance);
        for (SamplingLaw::Row& row : law.errorRows)
            stretch(row, law.df.error * perVariance);
        for (SamplingLaw::ChiSquare& term : law.chiSquares)
            term.weight.error *= law.df.error * perVariance;
        law.referenceRows = law.testRows = {};
    }
    return laws;
}

Block<const MixedStages::Laws*> MixedStages::lawsOf(Stage stage, const Block<StageShape>& shapes) const {
    Block<const Laws*> laws{};
    if (stage == Stage::First) {
        laws.fill(&first_);
        return laws;
    }
    const std::scoped_lock lock(mutex_);
    for (std::size_t study = 0; study < kBlockSize; ++study) {
        const int subjects = shapes[study].total();
        if (subjects == 0)
            continue;
        auto known = second_.find(subjects);
        if (known == second_.end())
            known = second_.emplace(subjects, lawsOf(Subjects{subjects}.over(layout_.sequenceCount()))).first;
        laws[study] = &known->second;
    }
    return laws;
}

void MixedStages::draw(Stage stage, const Block<StageShape>& shapes, Variates& source, MetricBlocks& estimates,
                       MetricBlocks& squares) const {
    const Block<const Laws*> laws = lawsOf(stage, shapes);
    estimates = squares = {};
    MetricBlocks chiSquares;
    for (const auto& [index, mixing] : terms_) {
        Block<float> df{};
        for (std::size_t study = 0; study < kBlockSize; ++study)
            if (laws[study] != nullptr)
                df[study] = static_cast<float>(laws[study]->front().chiSquares[index].df);
        drawChiSquares(source, mixing, df, chiSquares);
        // A term's weight does not depend on the number of subjects.
        for (std::size_t metric = 0; metric < scenarios_.size(); ++metric) {
            const auto weight = static_cast<float>(first_[metric].chiSquares[index].weight.error);
            for (std::size_t study = 0; study < kBlockSize; ++study)
                squares[metric][study] += weight * chiSquares[metric][study];
        }
    }

    std::vector<MetricBlocks> cells(first_.front().estimate.size());
    for (MetricBlocks& cell : cells)
        drawNormals(source, ofCells_, cell);
    std::vector<double> own(cells.size());
    const auto along = [&own](const SamplingLaw::Row& row) {
        return static_cast<float>(std::inner_product(row.begin(), row.end(), own.begin(), 0.0));
    };
    for (std::size_t metric = 0; metric < scenarios_.size(); ++metric)
        for (std::size_t study = 0; study < kBlockSize; ++study) {
            if (laws[study] == nullptr)
                continue;
            std::ranges::transform(cells, own.begin(), [&](const MetricBlocks& cell) { return cell[metric][study]; });
            const SamplingLaw& law = (*laws[study])[metric];
            estimates[metric][study] = along(law.estimate);
            for (const SamplingLaw::Row& row : law.errorRows) {
                const float residual = along(row);
                squares[metric][study] += residual * residual;
            }
        }
}

} // namespace beplan::simulation
