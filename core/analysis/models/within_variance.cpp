#include "core/analysis/models/within_variance.h"

#include "core/analysis/models/descriptive.h"
#include "core/analysis/models/strata.h"

namespace beplan::analysis {
namespace {

std::vector<Subject> replicatesOf(const std::vector<Subject>& subjects, Treatment treatment) {
    std::vector<Subject> replicated;
    for (const Subject& subject : subjects) {
        if (observedCount(subject, treatment) < 2)
            continue;
        replicated.push_back(subject);
        std::erase_if(replicated.back().observations,
                      [treatment](const Observation& one) { return one.treatment != treatment; });
    }
    return replicated;
}

struct ReplicateModel {
    Coding coding;
    Strata strata;
    LeastSquares fit;
    int df;

    explicit ReplicateModel(const std::vector<Subject>& replicated)
        : coding(replicated, {.sequences = false}), strata(replicated, coding),
          fit(strata.within.regress(coding.all())), df(strata.withinDf() - fit.rank) {}
};

Interval outlierFences(std::vector<double> values) {
    constexpr double reach = 2;
    std::ranges::sort(values);
    const std::size_t half = (values.size() + 1) / 2;
    const Interval hinges{medianOfSorted(std::span(values).first(half)), medianOfSorted(std::span(values).last(half))};
    return hinges.shrunk(-reach * (hinges.upper - hinges.lower));
}

} // namespace

std::optional<VarianceEstimate> withinVarianceByAnova(const std::vector<Subject>& subjects, Treatment treatment) {
    const std::vector<Subject> replicated = replicatesOf(subjects, treatment);
    if (replicated.empty())
        return std::nullopt;
    const ReplicateModel model(replicated);
    return model.df > 0 ? std::optional(VarianceEstimate{model.fit.squares / model.df, model.df}) : std::nullopt;
}

std::optional<OutlierSearch> findReferenceOutliers(const std::vector<Subject>& subjects) {
    const std::vector<Subject> replicated = replicatesOf(subjects, Treatment::Reference);
    if (replicated.empty())
        return std::nullopt;
    const ReplicateModel model(replicated);
    if (model.df < 2 || model.fit.squares <= 0)
        return std::nullopt;
    std::map<std::vector<double>, double> leverageOfRow;
    std::vector<Outlier> candidates;
    std::vector<double> residuals;
    for (const Subject& subject : replicated) {
        std::vector<double> row = centredRows(subject, model.coding).deviations.front();
        const double residual = row.back() - fitted(model.fit.coefficients, row);
        row.back() = 0;
        const auto [known, isNew] = leverageOfRow.try_emplace(row);
        if (isNew)
            known->second = model.strata.within.leverage(model.fit.independent, row);
        const double free = 1 - 1 / static_cast<double>(subject.observations.size()) - known->second;
        if (free < 1e-9) // the model reproduces this value, whatever it is
            continue;
        const double others = std::max(model.fit.squares - residual * residual / free, 1e-12 * model.fit.squares);
        residuals.push_back(residual / std::sqrt(free * others / (model.df - 1)));
        candidates.push_back({subject.id, residuals.back()});
    }
    if (residuals.empty())
        return std::nullopt;
    OutlierSearch search{outlierFences(residuals), std::move(candidates)};
    std::erase_if(search.outliers, [&](const Outlier& one) { return search.fences.contains(one.residual); });
    return search;
}

} // namespace beplan::analysis
