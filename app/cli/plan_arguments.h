#pragma once
// Plans, scenarios and engine settings from the options that describe them.

#include "app/cli/arguments.h"
#include "core/search/worst_case.h"

namespace beplan::cli {

using Options = std::vector<Option>;

Options operator+(Options first, const Options& second);

/// All that planOf() reads.
Options planOptions();
Options scenarioOptions();
Options sizeOptions();
Options engineOptions();

/// The one named, or else the one whose method it is; null for a method that belongs to none.
const Regulator* regulatorOf(const Arguments& arguments);
/// With its method's default size.
Plan planOf(const Arguments& arguments);
/// From --n, --n1 or --sequence-sizes, or else the n1 that is part of the published design.
std::vector<Subjects> sizesOf(const Arguments& arguments, const Plan& plan);
/// For one value of --cv, with --cv-test or --variance-ratio applied.
Scenario scenarioOf(const Arguments& arguments, double cv, double ratio);
/// From a single --cv and --ratio.
Scenario scenarioOf(const Arguments& arguments);
/// The sizes with the listed CVs, or with every CV of --cv A:B.
Region regionOf(const Arguments& arguments, const Plan& plan);
EngineSettings engineOf(const Arguments& arguments);

} // namespace beplan::cli
