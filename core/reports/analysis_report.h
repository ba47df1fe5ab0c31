#pragma once
// An evaluated study in words, tables and figures, for the screen and for reports.

#include "core/document/report.h"
#include "core/results/analysis_run.h"

namespace beplan {

/// The decision with its reason.
QString decisionSentence(const Analysis& run);

Figure intervalFigure(const Analysis& run);
/// The decision scheme with the way that the study took; none for a single stage.
std::optional<Figure> pathFigure(const Analysis& run);

/// The first block is a heading of level 1, and the second the decision.
enum class Opening { Decision, None };
std::vector<ReportBlock> analysisBlocks(const Analysis& run, Opening opening = Opening::Decision);
Report analysisReport(const Analysis& run, const QString& studyTitle);

} // namespace beplan
