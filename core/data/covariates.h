#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Sets the columns of the protocol's covariates aside, or asks about one that the table lacks.
void findCovariates(DataTable& table, const ReadOptions& options);

/// Gives each subject with a value its covariates. Throws InputError, with the row, for one that is missing.
void readCovariates(const DataTable& table, const ReadOptions& options, std::vector<Subject>& subjects);

} // namespace beplan::analysis
