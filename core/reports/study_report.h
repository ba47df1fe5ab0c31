#pragma once

#include "core/document/report.h"
#include "core/figures/charts.h"
#include "core/study/trial.h"

namespace beplan {

/// The ids of the charts that are chosen, as far as they are known.
std::set<std::string> chosenFigures(const ReportChoices& choices);
bool choosesNothing(const ReportChoices& choices);

/// What the study's choices for its report ask for. The trial's evaluation follows the designs' sections. Throws
/// InputError.
Report studyReport(const Study& study, const Trial& trial = {}, const Control& control = {});

/// One design's protocol section with its decision scheme. Throws InputError.
Report protocolReport(const Study& study, std::size_t design, const Control& control = {});

} // namespace beplan
