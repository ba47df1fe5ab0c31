#pragma once
// The true CVs and ratios, where they are not known: each study of a block gets its own.

#include "core/design/cv_estimates.h"
#include "core/simulation/metric_sampler.h"

namespace beplan::simulation {

struct TrueValues {
    Block<float> mean;  ///< the log ratio
    Block<float> scale; ///< of both products' standard deviations, over those of the scenario
};

/// What is known of one metric.
struct Belief {
    Scenario scenario;
    Uncertainty uncertainty;

    /// The multiples of the scenario's variances within this many standard deviations of the prior.
    [[nodiscard]] Interval varianceFactors(double deviate) const;
};

/// Variances that were estimated on the same df come from one study, and so from the diagonal of one Wishart matrix.
/// The ratios correlate as their estimates do.
class Prior {
public:
    Prior(std::vector<Belief> ofMetrics, const Correlations& correlations);

    /// Takes no variate for what is known.
    [[nodiscard]] std::vector<TrueValues> draw(Variates& source) const;

    /// Its two steps, for studies whose true ratios are tied to each other: the variances, with the ratios at their
    /// centres; and then the ratios, from one independent standard normal for each metric.
    [[nodiscard]] std::vector<TrueValues> drawVariances(Variates& source) const;
    [[nodiscard]] std::vector<TrueValues> withRatios(std::vector<TrueValues> values, MetricBlocks normals) const;

    [[nodiscard]] const std::vector<Belief>& beliefs() const { return beliefs_; }

private:
    struct EarlierStudy {
        double df = 0;
        std::vector<std::size_t> metrics;
        Mixing mixing;
    };

    std::vector<Belief> beliefs_;
    std::vector<EarlierStudy> studies_;
    std::optional<Mixing> ofRatios_;
};

/// Each metric's, from its first test.
template <class Tests>
std::vector<Belief> beliefsOf(const Tests& tests) {
    std::vector<Belief> beliefs(metricsOf(tests));
    for (const auto& test : tests)
        beliefs[test.metric] = test.belief;
    return beliefs;
}

} // namespace beplan::simulation
