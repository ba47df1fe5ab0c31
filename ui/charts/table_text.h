#pragma once
// A table as text for other programs.

#include "core/document/table_file.h"

namespace beplan::ui {

/// Whether a column holds more numbers than words, and so is aligned right.
bool isNumericColumn(const Table& table, std::size_t column);

/// The header, if any, and the rows, as a <thead> and a <tbody>. The table must be rectangular. Cells without a number
/// get `wordAttributes`.
QString htmlRows(const Table& table, const QString& wordAttributes = {});
/// Puts tab-separated text and HTML on the clipboard.
void copyTable(const Table& table);

} // namespace beplan::ui
