#pragma once
// A programme's outcomes, and what a pilot is worth. The plan must be open.

#include "core/document/figure.h"
#include "core/planning/programme_outlook.h"

namespace beplan {

/// "153,000 EUR" or "128 doses"
QString spentText(const Study& study, double spent);

/// "90–111%"
QString goPhrase(double go);

/// The tree of the outcomes, each with its chance and with what has been spent by then.
Figure outcomesFigure(const ProgrammeOutlook& outlook);

/// What the openings are ranked by.
QString worthName(const ProgrammePlan& plan, const PilotComparison& comparison);

/// That against the pilot's size, with a curve for each number of candidates.
Figure pilotsFigure(const ProgrammePlan& plan, const PilotComparison& comparison);

} // namespace beplan
