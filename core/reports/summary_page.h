#pragma once

#include "core/document/report.h"
#include "core/planning/results.h"

namespace beplan {

/// The comparison on one page, for a manager. The more designs and warnings, the fewer figures. The risks must be
/// assessed.
std::vector<ReportBlock> summaryPage(const StudyResult& result, const Control& control = {});

} // namespace beplan
