#pragma once
// Two-stage studies, each drawn in constant time from its stages' sufficient statistics.

#include "core/simulation/driver.h"

namespace beplan::simulation {

struct TwoStageMetric {
    Scenario scenario;
    /// If set, the metric takes no part in the scheme: its last estimate must lie within these limits.
    std::optional<Limits> estimateOnly;
};

/// With two metrics the study stops when one fails or is futile, the larger n2 is run, and a metric that has passed
/// stays passed. At least one metric must follow the scheme.
Simulated twoStage(const TwoStageScheme& scheme, std::span<const TwoStageMetric> metrics, double correlation,
                   const EngineSettings& settings, const Control& control);

} // namespace beplan::simulation
