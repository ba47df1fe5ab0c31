#pragma once
// Tables that probe a study's results: how far they depend on the assumptions, and whether the engines agree.

#include "core/planning/results.h"

namespace beplan {

/// A column for each design: how far the CV and the ratio of the metric in focus, and the dropouts, may move before
/// power falls below `floor`. Throws InputError.
Table sensitivityTable(const StudyResult& result, Focus focus, double floor, const Control& control = {});

struct SimulationCheck {
    Table table;
    QString conclusion;
};

/// Every design by both engines, side by side.
SimulationCheck checkBySimulation(const StudyResult& result, const EngineSettings& settings,
                                  const Control& control = {});

} // namespace beplan
