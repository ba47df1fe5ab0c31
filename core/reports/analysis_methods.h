#pragma once

#include "core/document/report.h"
#include "core/trial/trial_decision.h"

namespace beplan {

/// The models as they were fitted and the rules as they were applied, each once, with the paths through the scheme.
std::vector<ReportBlock> methodBlocks(const StudyAnalysis& study);

} // namespace beplan
