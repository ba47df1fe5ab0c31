#include "core/simulation/normal_box.h"

#include "core/numerics/distributions.h"

namespace beplan::simulation {

const NormalTables& NormalTables::shared() {
    static const NormalTables tables;
    return tables;
}

NormalTables::NormalTables() {
    for (std::size_t cell = 0; cell < cdf_.size(); ++cell) {
        const double share = static_cast<double>(cell) / kCells;
        cdf_[cell] = static_cast<float>(normalCdf((2 * share - 1) * kEnd));
        centre_[cell] = static_cast<float>(normalQuantile(kTail + share * (1 - 2 * kTail)));
        tail_[cell] = static_cast<float>(-normalQuantile(std::min(0.5, std::exp(-0.5 * std::pow(share * kEnd, 2)))));
    }
}

NormalBox::NormalBox(const Correlations& correlations, std::size_t metrics) : metrics_(metrics) {
    for (std::size_t subset = 0; subset < std::size_t{1} << metrics; ++subset) {
        std::vector<std::size_t> members;
        for (std::size_t metric = 0; metric < metrics; ++metric)
            if ((subset >> metric & 1U) != 0)
                members.push_back(metric);
        ofSubset_.emplace_back(correlations.among(members), members.size());
    }
}

double NormalBox::probability(const Sides& sides, const Placing& placing) const {
    std::array<const Interval*, kMaxMetrics> bounded{};
    std::size_t count = 0;
    std::size_t subset = 0;
    for (std::size_t metric = 0; metric < metrics_; ++metric) {
        const auto counts = static_cast<std::size_t>(sides[metric] != Interval{});
        bounded[count] = &sides[metric];
        count += counts;
        subset |= counts << metric;
    }
    const Mixing& mixing = ofSubset_[subset];
    Placing placed{};
    double product = 1;
    for (std::size_t row = 0; row < count; ++row) {
        double mean = 0;
        for (std::size_t before = 0; before < row; ++before)
            mean += mixing.lower[row][before] * placed[before];
        const double precision = 1 / mixing.lower[row][row];
        const double below = normal_.cdf((bounded[row]->lower - mean) * precision);
        const double inside = std::max(0.0, normal_.cdf((bounded[row]->upper - mean) * precision) - below);
        product *= inside;
        if (row + 1 < count)
            placed[row] = normal_.quantile(below + inside * normal_.cdf(placing[row]));
    }
    return product;
}

} // namespace beplan::simulation
