#pragma once

#include "core/document/report.h"
#include "core/reports/profile_figures.h"

#include <span>

// Profiles as tables and text.

namespace beplan {

/// How concentrations become metrics, for a protocol and for the results.
QString profileRulesText(const ProfileRules& rules);

/// Every parameter of every profile, for export.
Table parameterTable(const analysis::ProfileSet& set);

/// The metrics and the terminal fit of some profiles, with what was found in them.
Table briefParameterTable(const analysis::ProfileSet& set, std::span<const std::size_t> profiles);

/// How many profiles each check has found, and whose they are.
Table findingsTable(const analysis::ProfileSet& set);

/// "Taken out of the fit"
QString sampleUseName(analysis::SampleUse use);

/// The checks, the mean curves and the user's choices.
std::vector<ReportBlock> profileSummaryBlocks(const analysis::ProfileSet& set);

/// Each profile's parameters and concentrations, and each subject's curves.
std::vector<ReportBlock> profileListingBlocks(const analysis::ProfileSet& set);

} // namespace beplan
