#pragma once
// Suggested designs as a user sees them: how each stands, why it has its rank, and what to enter to get it.

#include "core/document/report.h"
#include "core/input/named.h"
#include "core/planning/suggestions.h"

namespace beplan {

/// The lower of those at the ends of the range.
DesignStanding standingOf(const Suggestion& suggestion);

/// Why the design has this place, from 0, in the ranking.
QString rankReason(const Suggestions& found, std::size_t place);
/// What speaks for and against it, beside its cost.
QString tradeOffText(const Suggestion& suggestion);
/// What the study would say of this design at either end of the range, each kind of warning once.
QStringList warningsOf(const Suggestion& suggestion);
/// What it would say of the assumptions, whatever the design.
QStringList warningsOf(const Suggestions& found);
/// The kinds of design that are not listed, and why.
QStringList omissionTexts(const Suggestions& found);

QString conclusionOf(const Suggestions& found);
/// Each design's cost and its spread, with its worst type I error.
Figure figureOf(const Suggestions& found);
Table tableOf(const Suggestions& found);
/// All about one design.
std::vector<ReportBlock> detailsOf(const Suggestions& found, std::size_t place);

} // namespace beplan
