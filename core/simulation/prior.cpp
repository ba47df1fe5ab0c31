#include "core/simulation/prior.h"

#include "core/design/checks.h"
#include "core/numerics/chi_law.h"
#include "core/simulation/block_math.h"

namespace beplan::simulation {
namespace {

/// Those that keep the CV among the values that can be planned.
Interval possibleFactors(const Scenario& scenario) {
    return {varianceOfCv(kCvRange.lower) / scenario.referenceVariance(),
            varianceOfCv(kCvRange.upper) / scenario.referenceVariance()};
}

} // namespace

Interval Belief::varianceFactors(double deviate) const {
    if (const std::optional<double> df = uncertainty.cvDf) {
        const Interval roots = ChiLaw(*df).range(deviate);
        return possibleFactors(scenario).intersected(
            {*df / (roots.upper * roots.upper), *df / std::max(1e-9, roots.lower * roots.lower)});
    }
    const auto factorAt = [this](double z) {
        return varianceOfCv(scenario.cv * std::exp(uncertainty.cvSpread * z)) / scenario.referenceVariance();
    };
    return {factorAt(-deviate), factorAt(deviate)};
}

Prior::Prior(std::vector<Belief> ofMetrics, const Correlations& correlations) : beliefs_(std::move(ofMetrics)) {
    for (std::size_t metric = 0; metric < beliefs_.size(); ++metric) {
        const Uncertainty& uncertainty = beliefs_[metric].uncertainty;
        if (uncertainty.ofRatio())
            ofRatios_.emplace(correlations, beliefs_.size());
        if (!uncertainty.cvDf)
            continue;
        auto study = std::ranges::find(studies_, *uncertainty.cvDf, &EarlierStudy::df);
        if (study == studies_.end())
            study = studies_.insert(study, {*uncertainty.cvDf});
        study->metrics.push_back(metric);
    }
    for (EarlierStudy& study : studies_)
        study.mixing = {correlations.among(study.metrics), study.metrics.size()};
}

std::vector<TrueValues> Prior::draw(Variates& source) const {
    if (!ofRatios_)
        return drawVariances(source);
    MetricBlocks normals;
    for (std::size_t metric = 0; metric < beliefs_.size(); ++metric)
        source.normals(normals[metric]);
    return withRatios(drawVariances(source), normals);
}

std::vector<TrueValues> Prior::drawVariances(Variates& source) const {
    std::vector<TrueValues> values;
    values.reserve(beliefs_.size());
    for (const Belief& belief : beliefs_)
        values.push_back({blockOf(static_cast<float>(std::log(belief.scenario.ratio))), blockOf(1.0F)});

    const auto setFactors = [&](std::size_t metric, const auto& factorAt) {
        const Interval possible = possibleFactors(beliefs_[metric].scenario);
        eachPoint([&scale = values[metric].scale, factorAt, least = static_cast<float>(possible.lower),
                   most = static_cast<float>(possible.upper)](std::size_t point) {
            scale[point] = std::sqrt(std::min(std::max(factorAt(point), least), most));
        });
    };
    for (const EarlierStudy& study : studies_) {
        const auto df = static_cast<int>(std::lround(study.df));
        MetricBlocks chiSquares;
        drawChiSquares(source, study.mixing, df, chiSquares);
        for (std::size_t place = 0; place < study.metrics.size(); ++place) {
            const Block<float>& own = chiSquares[place];
            setFactors(study.metrics[place],
                       [&own, df](std::size_t point) { return static_cast<float>(df) / own[point]; });
        }
    }
    for (std::size_t metric = 0; metric < beliefs_.size(); ++metric) {
        const Scenario& scenario = beliefs_[metric].scenario;
        const Uncertainty& uncertainty = beliefs_[metric].uncertainty;
        const auto variance = static_cast<float>(scenario.referenceVariance());
        if (uncertainty.cvSpread > 0) {
            Block<float> deviates;
            source.normals(deviates);
            setFactors(metric, [&deviates, variance, cv = static_cast<float>(scenario.cv),
                                spread = static_cast<float>(uncertainty.cvSpread)](std::size_t point) {
                const float drawn = cv * (1 + floatExpm1(spread * deviates[point]));
                return floatLog1p(drawn * drawn) / variance;
            });
        }
    }
    return values;
}

std::vector<TrueValues> Prior::withRatios(std::vector<TrueValues> values, MetricBlocks normals) const {
    if (!ofRatios_)
        return values;
    correlate(*ofRatios_, normals);
    for (std::size_t metric = 0; metric < values.size(); ++metric) {
        const Uncertainty& uncertainty = beliefs_[metric].uncertainty;
        const auto variance = static_cast<float>(beliefs_[metric].scenario.referenceVariance());
        if (uncertainty.ofRatio())
            eachPoint(
                [&own = values[metric], &normal = normals[metric], spread = static_cast<float>(uncertainty.ratioSpread),
                 perScale = std::sqrt(variance * static_cast<float>(uncertainty.ratioVarianceFactor.value_or(0)))](
                    std::size_t point) { own.mean[point] += (spread + perScale * own.scale[point]) * normal[point]; });
    }
    return values;
}

} // namespace beplan::simulation
