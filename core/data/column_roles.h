#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Gives each role the column that the user named, or else the best that a header or its entries suggest.
void proposeRoles(DataTable& table, const ReadOptions& options);

/// Once the rows are known: weighs columns that compete for a role, and asks for roles that are lacking.
void settleRoles(DataTable& table, const ReadOptions& options);

} // namespace beplan::analysis
