#include "core/design/correlations.h"

#include "core/design/checks.h"

namespace beplan {
namespace {

/// The factor of the matrix with its correlations divided by 1 + `slack`. It has NaN if there is none.
Mixing choleskyFactor(const Correlations& correlations, std::size_t metrics, double slack) {
    Mixing mixing;
    mixing.metrics = metrics;
    auto& lower = mixing.lower;
    for (std::size_t row = 0; row < metrics; ++row)
        for (std::size_t column = 0; column <= row; ++column) {
            double rest = row == column ? 1 : correlations.at(row, column) / (1 + slack);
            for (std::size_t before = 0; before < column; ++before)
                rest -= lower.at(row)[before] * lower[column][before];
            lower.at(row)[column] = row == column ? std::sqrt(rest) : rest / lower[column][column];
        }
    return mixing;
}

} // namespace

double Correlations::at(std::size_t i, std::size_t j) const {
    if (i == j)
        return 1;
    const std::size_t later = std::max(i, j);
    const std::size_t index = later * (later - 1) / 2 + std::min(i, j);
    return index < pairs.size() ? pairs[index] : kUsualCorrelation;
}

Correlations Correlations::without(std::size_t metric) const {
    std::vector<std::size_t> others;
    for (std::size_t other = 0; other == 0 || other * (other - 1) / 2 < pairs.size(); ++other)
        if (other != metric)
            others.push_back(other);
    return among(others);
}

Correlations Correlations::among(std::span<const std::size_t> metrics) const {
    Correlations chosen;
    for (std::size_t j = 1; j < metrics.size(); ++j)
        for (std::size_t i = 0; i < j; ++i)
            chosen.pairs.push_back(at(metrics[i], metrics[j]));
    return chosen;
}

Correlations Correlations::ofContrast(std::span<const double> testShares) const {
    Correlations weaker;
    for (std::size_t j = 1; j < testShares.size(); ++j)
        for (std::size_t i = 0; i < j; ++i)
            weaker.pairs.push_back(at(i, j) * (std::sqrt(testShares[i] * testShares[j]) +
                                               std::sqrt((1 - testShares[i]) * (1 - testShares[j]))));
    return weaker;
}

void check(const Correlations& correlations, std::size_t metrics) {
    if (metrics > kMaxMetrics)
        throw InputError(Field::Correlation,
                         Message::tr("The study has %1 metrics; at most %2 can be planned together.")
                             .with(static_cast<int>(metrics), static_cast<int>(kMaxMetrics)));
    for (std::size_t j = 1; j < metrics; ++j)
        for (std::size_t i = 0; i < j; ++i)
            checkCorrelation(correlations.at(i, j));
    // The slack lets a singular matrix through, whatever the rounding.
    if (metrics > 0 && std::isnan(choleskyFactor(correlations, metrics, 1e-10).lower[metrics - 1][metrics - 1]))
        throw InputError(
            Field::Correlation,
            Message::tr("These correlations cannot all hold at once: two metrics that are each closely tied "
                        "to a third are tied to each other too. Make them weaker or more alike; %1 for "
                        "every pair is usual.")
                .with(kUsualCorrelation));
}

Mixing::Mixing(const Correlations& correlations, std::size_t count)
    : Mixing(choleskyFactor(correlations, count, 1e-9)) {}

} // namespace beplan
