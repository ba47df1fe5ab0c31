#pragma once

#include "core/analysis/randomisation.h"
#include "core/document/report.h"

namespace beplan {

/// A row for each subject: its block, its sequence and each period's treatment.
Table randomisationTable(const analysis::Randomisation& list);
/// The same for a file of its own, so with the stage and the seed in each row.
Table randomisationSheet(const analysis::Randomisation& list);
/// All that is needed to make the list again.
QString randomisationRecipe(const analysis::Randomisation& list);
Report randomisationReport(const analysis::Randomisation& list, const QString& studyTitle);

} // namespace beplan
