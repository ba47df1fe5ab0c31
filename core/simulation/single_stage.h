#pragma once
// Single-stage studies, each drawn in constant time from the general law of its statistics.

#include "core/design/acceptance.h"
#include "core/simulation/driver.h"

namespace beplan::simulation {

struct SingleStageMetric {
    Acceptance acceptance;
    SamplingLaw law;
    double mean = 0;
    /// For parallel groups under Welch's test: the level, and the sizes of the test and the reference group.
    struct Welch {
        double alpha = 0;
        StageSizes sizes;
    };
    std::optional<Welch> welch;
};

/// One metric, or two of the same layout and estimation.
Simulated singleStage(std::span<const SingleStageMetric> metrics, double correlation, int subjects,
                      const EngineSettings& settings, const Control& control);

} // namespace beplan::simulation
