#pragma once
// Draws one stage's data for all of a study's metrics.

#include "core/simulation/mixed_stages.h"

namespace beplan::simulation {

/// Threads may share one.
class StageLaw {
public:
    StageLaw(const Plan& plan, const std::vector<Belief>& ofMetrics, const Correlations& ofErrors);

    /// Of the normals that the data set apart.
    [[nodiscard]] const Mixing& lastNormals() const { return mixing_; }
    /// For each metric, at a true log ratio of zero and the scenario's variances.
    [[nodiscard]] std::vector<StageData> draw(Stage stage, const StageShapes& shapes, Variates& source) const;

private:
    void drawCrossover(const StageShapes& shapes, Variates& source, std::vector<StageData>& data) const;
    void drawGroups(const StageShapes& shapes, Variates& source, std::vector<StageData>& data) const;

    struct ProductVariances {
        float test = 0;
        float reference = 0;
    };

    bool parallel_;
    std::vector<ProductVariances> variances_;
    Mixing mixing_;
    std::optional<Mixing> ofOneProduct_;       ///< only where a replicate stage 2 meets unequal variances
    std::shared_ptr<const MixedStages> mixed_; ///< only where both stages are replicates, and variances unequal
};

} // namespace beplan::simulation
