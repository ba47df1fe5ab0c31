#pragma once

#include "core/data/data_table.h"
#include "core/data/treatment_labels.h"

namespace beplan::analysis {

/// Groups the table's rows, whose values are `logValues`, by subject and gives each subject its sequence. Rows without
/// a value or with a third treatment join `skippedRows`.
/// Throws InputError (Field::DataFile, with the row) for duplicates, gaps and contradictions.
std::vector<Subject> assembleSubjects(const DataTable& table, const TreatmentLabels& treatments,
                                      const std::vector<std::optional<double>>& logValues, bool addsSecondStage,
                                      std::vector<SkippedRow>& skippedRows);

} // namespace beplan::analysis
