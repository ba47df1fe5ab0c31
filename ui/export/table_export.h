#pragma once

#include "core/document/table.h"

namespace beplan::ui {

/// Writes CSV or XLSX, as the suffix of `path` says. Numbers are unrounded and independent of the locale, and no
/// text can become a formula. Throws InputError(Field::OutputFile).
void exportTable(const Table& table, const QString& path);

} // namespace beplan::ui
