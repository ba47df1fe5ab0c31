#pragma once

#include "core/data/data_table.h"

namespace beplan::analysis {

/// Gives every row of merged cells their entry, in the columns that describe a row. A value is never repeated.
void fillMergedCells(DataTable& table, const ReadOptions& options);

/// Writes out the sequences whose codes the user has explained, or asks if that cannot be understood.
void spellSequences(DataTable& table, const ReadOptions& options);

/// Fills in subjects, sequences and the like that stand only in the first of their rows. A stray gap stays a gap.
void fillEntriesWrittenOnce(DataTable& table);

} // namespace beplan::analysis
