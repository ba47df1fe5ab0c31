#pragma once

#include "core/document/report.h"
#include "core/results/evaluation.h"

namespace beplan {

/// The whole comparison. `appendix` follows the designs' sections. Throws InputError.
Report studyReport(const Study& study, const std::vector<ReportBlock>& appendix = {}, const Control& control = {});

/// One design's protocol section with its decision scheme. Throws InputError.
Report protocolReport(const Study& study, std::size_t design, const Control& control = {});

} // namespace beplan
