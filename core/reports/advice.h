#pragma once
// The warnings that a good statistician would give.

#include "core/planning/results.h"
#include "core/planning/standing.h"

namespace beplan {

/// About the method and its settings, whatever the regulator.
QStringList planWarnings(const Plan& plan);
/// About its size and the assumed CV.
QStringList scenarioWarnings(const Plan& plan, const Scenario& scenario, const Regulator& regulator);
/// About the limits of the computation itself.
QStringList engineWarnings(const MetricResult& metric, const EngineSettings& settings);

/// Says so of a design whose proof holds for equal variances only.
std::optional<QString> conditionOfProof(const Plan& plan);
struct Warning {
    QString text;                      ///< begins with the design's name if it is about one
    std::optional<std::size_t> adjust; ///< the design whose α could be adjusted to cure it
};

/// One for each regulator whose rules inflate its type I error; one for all if they judge alike. None if the study's
/// standard accepts that.
QStringList inflationWarnings(const Study& study, const DesignResult& design);
/// Where a design departs from what its regulators provide.
QStringList departureWarnings(const Protocol& protocol);
/// Those, and what its method asks for.
QStringList ruleWarnings(const Protocol& protocol);

/// Those, and the warnings about each part's size and assumed CV.
QStringList partWarnings(const Study& study, const DesignResult& design);
/// Those, and the warnings about what the design achieves.
QStringList designWarnings(const Study& study, const DesignResult& design);
/// If the catalogue's record of this regulator has changed since it was saved: what has.
std::optional<QString> outdatedRecordWarning(const Regulator& regulator);

/// About the assumptions, whatever the design.
QStringList studyWarnings(const Study& study);

std::vector<Warning> warningsFor(const StudyResult& result);

} // namespace beplan
