#pragma once
// The parts of a protocol that the evaluation carries out.

#include "core/document/report.h"
#include "core/planning/results.h"

namespace beplan {

/// Hypotheses, decision rules and models under each regulator, also for a required metric that the study does not plan.
std::vector<ReportBlock> ruleBlocks(const Study& study, const DesignResult& design, const Control& control);
/// How the metrics are found, who is evaluable and what may be excluded; under expanding limits also the outliers and
/// the clinical justification.
std::vector<ReportBlock> conductBlocks(const DesignResult& design);

} // namespace beplan
