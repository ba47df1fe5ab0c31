#pragma once

#include "core/document/report.h"
#include "core/trial/secondary_metrics.h"

namespace beplan {

/// The estimates and the descriptive statistics of the metrics that decide nothing.
std::vector<ReportBlock> secondaryBlocks(const std::vector<DescribedMetric>& metrics);

} // namespace beplan
