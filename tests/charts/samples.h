#pragma once
// Figures, tables and reports with the shapes of real results. The numbers are made up.

#include "core/document/report.h"
#include "core/document/slides.h"

namespace beplan::samples {

/// Text that markup, spreadsheets and placeholders would each misread.
inline const QString kHostile = QStringLiteral("=SUM(A1) <b>R&D</b> \"%1\"");

Figure powerCurves();
Figure histogram(int positions = 60);
Figure outcomeAreas();
Figure errorMap(double peak = 0.052);
Figure sequentialMap();
Figure scheme(int steps = 4, bool evaluated = false);
Figure intervals();
Figure breakEven(int designs = 3);
Figure winnerMap(int designs = 3, bool whole = true);
Figure zones();
Figure family();
Figure subjectLines();
Figure forest();
std::vector<Figure> everyKind();

Table overview();
Table longTable(int rows);
Report report();
Report summary();
SlideDeck talk();

} // namespace beplan::samples
