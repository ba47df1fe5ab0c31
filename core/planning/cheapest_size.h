#pragma once
// The size at which a design reaches the target power of the whole study at the least mean cost.

#include "core/planning/outlay.h"
#include "core/planning/ranking.h"
#include "core/planning/results.h"

namespace beplan {

struct SizedDesign {
    int n = 0; ///< n, or n1
    Probability power;
    Outlay outlay;
    Merit merit;                      ///< until its risk is assessed it is taken to hold the level
    std::optional<Message> shortfall; ///< why it has no size; then nothing else is set

    // Set by assessSizedRisk(), unless no metric is tested:
    std::optional<Probability> errorAtCv; ///< of the first metric, under the regulator that makes it highest
    std::optional<WorstCase> worst;       ///< over all true CVs, metrics and regulators
    bool inflated = false;
};

/// The study's, without a choice of engine and with the runs of a chart.
EngineSettings comparisonSettings(const Study& study);

/// From the regulators' minimum on; α follows its policy anew. One stage is sized as everywhere else. Two stages are
/// tried at ten times the study's tolerance; with several metrics their costs are ranked on 512 quasi-random points.
/// The result depends on its arguments alone.
SizedDesign findCheapestSize(const Study& study, const Design& design, const Control& control = {});

/// The worst cases are remembered, since they depend on the size alone.
void assessSizedRisk(const Study& study, const Design& design, SizedDesign& sized, const Control& control = {});
} // namespace beplan
