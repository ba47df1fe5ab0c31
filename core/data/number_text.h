#pragma once

#include "core/data/read_options.h"
#include "core/files/workbook.h"

namespace beplan::analysis {

/// The finite number in a cell. Text may group its thousands by the other mark, by spaces or by apostrophes.
std::optional<double> numberIn(const Cell& cell, DecimalMark mark);

/// The same. Throws InputError, with the row, if there is none.
double valueIn(const Cell& cell, int row, DecimalMark mark);

/// Whether the cell holds a number under either decimal mark.
bool isNumeric(const Cell& cell);

/// A cell with a value, and the number of its row.
struct ValueCell {
    const Cell* cell = nullptr;
    int row = 0;
};

/// The decimal mark of one metric's values.
/// Throws InputError (Field::DataDecimal) if the marks are mixed, or if the other mark would change the result.
DecimalMark detectDecimalMark(const std::vector<ValueCell>& values);

} // namespace beplan::analysis
