#pragma once
// A programme in the words of a manager.

#include "core/document/report.h"
#include "core/document/slides.h"
#include "core/planning/programme_outlook.h"

namespace beplan {

/// The chance that all studies pass, and what that takes.
QString headlineOf(const ProgrammeOutlook& outlook);

// For the rest the plan must be open.

/// A row for each study that is still to be run.
Table studiesTable(const ProgrammeOutlook& outlook);

/// What stands in the way of believing the headline.
QStringList warningsOf(const ProgrammePlan& plan);

QString conclusionOf(const ProgrammePlan& plan, const PilotComparison& comparison);
Table tableOf(const ProgrammePlan& plan, const PilotComparison& comparison);

/// Whether that question is still open: no study is over, and some ratio is uncertain.
bool mayGainByPilot(const ProgrammePlan& plan);

// These throw InputError.

/// One page.
Report programmeReport(const Programme& programme, const Control& control = {});
SlideDeck programmeTalk(const Programme& programme, const Control& control = {});

} // namespace beplan
