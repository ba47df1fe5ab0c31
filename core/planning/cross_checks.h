#pragma once
// Tables that probe a study's results: how far they depend on the assumptions, and whether the engines agree.

#include "core/planning/results.h"

namespace beplan {

/// For the metric and regulator in focus, as if it were the only one, a column for each design: how far CV, ratio and
/// dropouts may move before power falls below `floor`. Throws InputError.
Table sensitivityTable(const StudyResult& result, Focus focus, double floor, const Control& control = {});

struct SimulationCheck {
    Table table;
    QString conclusion;
};

/// Every design by both engines, side by side. One without an exact solution is simulated with two seeds.
SimulationCheck checkBySimulation(const StudyResult& result, const EngineSettings& settings,
                                  const Control& control = {});

} // namespace beplan
