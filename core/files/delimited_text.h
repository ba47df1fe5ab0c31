#pragma once

#include "core/files/workbook.h"

namespace beplan::analysis {

/// Splits UTF-8 text at tabs, semicolons, commas, bars or runs of blanks, with the quoting of RFC 4180. The delimiter
/// is the one that splits the most of the first lines into one number of cells.
Sheet parseDelimitedText(std::string_view text);

} // namespace beplan::analysis
