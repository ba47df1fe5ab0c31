#pragma once
// What an evaluation left out: a row for each reason. A list of more than 200 entries ends with the number of the rest.

#include "core/analysis/models/evaluable_subjects.h"
#include "core/document/table.h"

namespace beplan {

Table exclusionsTable(const std::vector<analysis::Exclusion>& exclusions);
Table skippedRowsTable(const std::vector<analysis::SkippedRow>& rows);

} // namespace beplan
