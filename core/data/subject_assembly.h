#pragma once

#include "core/data/treatment_labels.h"

namespace beplan::analysis {

/// Groups the records by subject, and gives each subject its sequence and dosing group. A record without a value or
/// with a third treatment gets its reason for omission. Throws InputError (Field::DataFile, with the row) for
/// duplicates, gaps and contradictions.
std::vector<Subject> assembleSubjects(const DataTable& table, const TreatmentLabels& treatments,
                                      const ReadOptions& options, MetricRecords& metric);

} // namespace beplan::analysis
