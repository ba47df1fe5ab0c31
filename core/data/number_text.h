#pragma once

#include "core/data/files/workbook.h"
#include "core/data/read_options.h"

namespace beplan::analysis {

/// The finite number in a cell. Text may group its thousands by the other mark, by spaces or by apostrophes.
std::optional<double> numberIn(const Cell& cell, DecimalMark mark);

/// The decimal mark of one column, whose rows are those with a value.
/// Throws InputError (Field::DataDecimal) if the marks are mixed, or if the other mark would change the result.
DecimalMark detectDecimalMark(const std::vector<const Row*>& rows, int column);

} // namespace beplan::analysis
