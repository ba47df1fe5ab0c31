#pragma once

#include "core/document/table.h"

namespace beplan {

/// `text`, with an apostrophe before it if a spreadsheet might take it for a formula.
QString formulaSafe(const QString& text);
/// `table` with as many cells in each row, and in the header if it has one, as in the longest.
Table rectangular(Table table);
std::vector<Cell> headerCells(const Table& table);

/// Writes CSV or XLSX, as the suffix of `path` says. Numbers are unrounded and independent of the locale, and no
/// text can become a formula. Throws InputError(Field::OutputFile).
void exportTable(const Table& table, const QString& path);

} // namespace beplan
