#pragma once

#include "core/study/report.h"
#include "core/validation/validation.h"

#include <span>

namespace beplan {

QString validationSummary(std::span<const validation::Check> checks);
/// All rows, with their source in the first column.
Table validationTable(std::span<const validation::Check> checks);
/// Dated, with the machine that it was made on and a table for each source.
Report validationReport(std::span<const validation::Check> checks);

/// Writes a report's text and tables as Markdown, atomically. Throws InputError.
void saveAsText(const Report& report, const QString& path);

} // namespace beplan
