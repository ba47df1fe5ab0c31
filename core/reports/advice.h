#pragma once
// The warnings that a good statistician would give.

#include "core/planning/results.h"

namespace beplan {

/// About the method and its settings, whatever the regulator.
QStringList planWarnings(const Plan& plan);
/// About its size and the assumed CV.
QStringList scenarioWarnings(const Plan& plan, const Scenario& scenario, const Regulator& regulator);
/// About the limits of the computation itself.
QStringList engineWarnings(const MetricResult& metric, const EngineSettings& settings);

/// The combination test keeps its proof under any edit that leaves its levels valid, as long as each stage's t tests
/// are exact: in a replicate layout and in parallel groups they are so for equal variances only.
bool keepsProof(const Plan& plan, const Scenario& scenario);
/// Says so of a design whose proof holds for equal variances only.
std::optional<QString> conditionOfProof(const Plan& plan);
/// Whether a two-stage design was edited, or is used outside the range for which it was validated.
bool isCustom(const Plan& plan, const Scenario& scenario);
struct Warning {
    QString text;                      ///< begins with the design's name if it is about one
    std::optional<std::size_t> adjust; ///< the design whose α could be adjusted to cure it
};

/// One for each regulator whose rules inflate its type I error; one for all if they judge alike.
QStringList inflationWarnings(const DesignResult& design);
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
