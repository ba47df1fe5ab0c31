#pragma once

#include "core/document/report.h"
#include "core/figures/charts.h"
#include "core/study/trial.h"

namespace beplan {

enum class Document { Report, Protocol };

/// The charts and the tables that this document may hold.
std::vector<Page> pagesFor(Document document);
/// The ids of those that are chosen.
std::set<std::string> chosenFigures(const ReportChoices& choices, Document document = Document::Report);
/// Sets them, as the usual ones if they are.
void chooseFigures(ReportChoices& choices, Document document, const std::set<std::string>& ids);

bool choosesNothing(const ReportChoices& choices);

/// What the study's choices for its report ask for. The trial's evaluation follows the designs' sections. Throws
/// InputError.
Report studyReport(const Study& study, const Trial& trial = {}, const Control& control = {});

/// One design's protocol section, with the figures and tables that the study has chosen for it. Throws InputError.
Report protocolReport(const Study& study, std::size_t design, const Control& control = {});

} // namespace beplan
