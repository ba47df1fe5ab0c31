#pragma once

#include "core/study/evaluation.h"
#include "core/study/report.h"

namespace beplan {

/// A report with a title, the program's version and today's date, in the current language.
Report emptyReport(const QString& title);

/// The whole comparison. `appendix` follows the designs' sections. Throws InputError.
Report studyReport(const Study& study, const std::vector<ReportBlock>& appendix = {}, const Control& control = {});

/// One design's protocol section with its decision scheme. Throws InputError.
Report protocolReport(const Study& study, std::size_t design, const Control& control = {});

} // namespace beplan
