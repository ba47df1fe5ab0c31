#include "core/analysis/models/strata.h"

#include "core/numerics/roots.h"

namespace beplan::analysis {

CentredRows centredRows(const Subject& subject, const Coding& coding) {
    CentredRows rows{std::vector<double>(coding.size())};
    for (const Observation& observation : subject.observations) {
        rows.deviations.push_back(coding.row(subject, observation));
        std::ranges::transform(rows.mean, rows.deviations.back(), rows.mean.begin(), std::plus());
    }
    for (double& sum : rows.mean)
        sum /= static_cast<double>(subject.observations.size());
    for (std::vector<double>& row : rows.deviations)
        std::ranges::transform(row, rows.mean, row.begin(), std::minus());
    return rows;
}

Strata::Strata(const std::vector<Subject>& all, const Coding& coding) : within(coding.size()) {
    for (const Subject& subject : all) {
        const auto count = static_cast<int>(subject.observations.size());
        const CentredRows rows = centredRows(subject, coding);
        for (const std::vector<double>& row : rows.deviations)
            within.addRow(row);
        if (!between.contains(count))
            between.emplace(count, Means{CrossProducts(coding.size())});
        between.at(count).products.addRow(rows.mean, count);
        ++between.at(count).subjects;
        ++subjects;
        observations += count;
    }
}

CrossProducts Strata::weighted(double ratio) const {
    CrossProducts products = within;
    for (const auto& [count, means] : between)
        products.add(means.products, 1 / (1 + count * ratio));
    return products;
}

double Strata::remlRatio(const std::vector<int>& columns) const {
    const auto likelihood = [&](double logOnePlusRatio) {
        const double ratio = std::expm1(logOnePlusRatio);
        const LeastSquares fit = weighted(ratio).regress(columns);
        double deviance = (observations - fit.rank) * std::log(fit.squares) + fit.logDeterminant;
        for (const auto& [count, means] : between)
            deviance += means.subjects * std::log1p(count * ratio);
        return -deviance;
    };
    // A scan first, because unbalanced data can have two maxima.
    constexpr double step = 0.125;
    FunctionPoint best{0, likelihood(0)};
    for (int index = 1; index <= 320; ++index)
        if (const double value = likelihood(index * step); value > best.value)
            best = {index * step, value};
    const FunctionPoint refined = findMaximum(likelihood, {std::max(0.0, best.x - step), best.x + step}, 26);
    return std::expm1(refined.value > best.value ? refined.x : best.x);
}

} // namespace beplan::analysis
