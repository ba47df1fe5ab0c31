#pragma once
// Plans, scenarios and engine settings from the options that describe them.

#include "app/cli/output.h"
#include "app/cli/setting_options.h"
#include "core/search/worst_case.h"

namespace beplan::cli {

/// All that planOf() reads.
Options planOptions();
Options scenarioOptions();
Options sizeOptions();
Options engineOptions();

/// The id that was asked for.
std::string methodOf(const Arguments& arguments);
/// The regulators, the metrics and the other assumptions, with no design and no CV for the first metric yet. Without
/// --regulator it has the regulator whose method is named, or one that asks for nothing.
Study assumptionsOf(const Arguments& arguments);
/// With its method's default size.
Candidate candidateOf(const Arguments& arguments, const Study& study);
/// The design under its one regulator, for its one metric.
AppliedPlan appliedPlanOf(const Arguments& arguments);
Plan planOf(const Arguments& arguments);
/// Where that plan departs from what the regulator provides.
void warnOfRules(Output& output, const Arguments& arguments);
/// From --n, --n1 or --sequence-sizes, or else the n1 that is part of the published design.
std::vector<Subjects> sizesOf(const Arguments& arguments, bool twoStage);
/// For one value of --cv, with --cv-test or --variance-ratio applied.
Scenario scenarioOf(const Arguments& arguments, double cv, double ratio);
/// From a single --cv and --ratio.
Scenario scenarioOf(const Arguments& arguments);
/// The sizes with the listed CVs, or with every CV of --cv A:B.
Region regionOf(const Arguments& arguments, const Plan& plan);
EngineSettings engineOf(const Arguments& arguments);

} // namespace beplan::cli
