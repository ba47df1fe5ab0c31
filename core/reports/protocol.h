#pragma once
// The statistical-methods section of a protocol, for one design.

#include "core/document/report.h"
#include "core/planning/results.h"

namespace beplan {

/// Assumptions, size, decision rules, model, exclusions, operating characteristics, a justification if the design is
/// custom or adjusted, the R call, and references. Headings are of level 2. The risks must have been assessed.
std::vector<ReportBlock> protocolSection(const StudyResult& result, std::size_t design, const Control& control = {});

} // namespace beplan
