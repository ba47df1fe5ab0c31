#pragma once
// Figures, tables and reports with the shapes of real results. The numbers are made up.

#include "core/document/report.h"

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
std::vector<Figure> everyKind();

Table overview();
Table longTable(int rows);
Report report();

} // namespace beplan::samples
