#pragma once
// The stages of a replicate layout in which T and R vary differently. The residual sum of squares is then no multiple
// of one chi-square, and the estimate may depend on it, so each stage is drawn from the general law of its linear
// model.

#include "core/design/two_stage_scheme.h"
#include "core/simulation/metric_sampler.h"

#include <map>
#include <mutex>

namespace beplan::simulation {

enum class Stage { First, Second };

/// Threads may share one.
class MixedStages {
public:
    MixedStages(const Plan& plan, std::vector<Scenario> ofMetrics, const Correlations& ofErrors);

    /// Each metric's estimate and residual sum of squares, in the units in which they are a standard normal and a
    /// chi-square where both products have the mean of the two variances. A stage without subjects gets zeros.
    void draw(Stage stage, const Block<StageShape>& shapes, Variates& source, MetricBlocks& estimates,
              MetricBlocks& squares) const;

private:
    /// For each metric, with its errors in those units.
    using Laws = std::vector<SamplingLaw>;
    /// A chi-square that some stage has.
    struct Term {
        std::size_t index = 0;
        Mixing mixing;
    };

    [[nodiscard]] Laws lawsOf(std::vector<int> perSequence) const;
    [[nodiscard]] Block<const Laws*> lawsOf(Stage stage, const Block<StageShape>& shapes) const;

    Layout layout_;
    Comparison comparison_;
    std::vector<Scenario> scenarios_;
    Mixing ofCells_;
    std::vector<Term> terms_;
    Laws first_;
    mutable std::mutex mutex_;
    mutable std::map<int, Laws> second_; ///< by the evaluable subjects
};

} // namespace beplan::simulation
