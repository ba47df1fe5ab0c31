#pragma once

#include "app/cli/arguments.h"
#include "core/design/level.h"
#include "core/study/programme.h"
#include "core/study/study.h"

// The study that the options describe.
namespace beplan::cli {

/// The regulators, the class of drug and the design.
Options ruleOptions();
/// Those, with the further metrics and what the level is held for.
Options planOptions();
/// Those of the rules, without what describes the planning only.
Options observedPlanOptions();
Options scenarioOptions();
Options rangeOptions();
Options sizeOptions();
Options engineOptions();

/// The id that was asked for.
std::string methodOf(const Arguments& arguments);

/// With one design, of its method's own size. The first metric's CV and ratio are left to the command.
Study studyOf(const Arguments& arguments);
/// The same, for a command that needs two stages.
Study twoStageStudyOf(const Arguments& arguments);

/// Whether the arguments give a size, or a method of which it is a part.
bool givesSize(const Arguments& arguments);
/// From --n, --n1 or --sequence-sizes, or else the n1 that is part of the published design.
std::vector<Subjects> sizesOf(const Arguments& arguments, bool twoStage);

/// For one value of --cv, with --cv-test or --variance-ratio applied.
Scenario scenarioOf(const Arguments& arguments, double cv, double ratio);
/// From a single --cv and --ratio.
Scenario scenarioOf(const Arguments& arguments);
/// The study with the first metric's CV and ratio as values, or as the ranges that are given in their place.
Study assumedStudyOf(const Arguments& arguments);

/// The study of the file that --study names, or its only one.
Member memberOf(const Arguments& arguments);

std::vector<double> ratiosOf(const Arguments& arguments);

/// The listed CVs, or every CV of --cv A:B. It has no sizes yet.
Region regionOf(const Arguments& arguments);

} // namespace beplan::cli
