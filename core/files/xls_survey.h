#pragma once
// FreeXL gives the constants of an XLS workbook. It shows a formula or an error as an empty cell, which would be a
// missing value, and it allocates whatever size a sheet claims. This survey of the records ([MS-XLS]) makes up for
// that.

#include "core/files/workbook.h"

#include <map>

namespace beplan::analysis {

struct XlsSheetSurvey {
    /// By row and column, both from 0: formulas' results, errors, truth values and dates.
    std::map<std::pair<int, int>, Cell> cells;
    std::vector<MergedCells> merged;
    std::vector<int> hiddenRows; ///< from 0
    std::size_t constants = 0;   ///< how many further cells hold a number
};

/// One entry for each sheet, in the workbook's order.
/// Throws InputError if the file is damaged, has a password, or is beyond data_limits.h.
std::vector<XlsSheetSurvey> surveyXls(std::string_view bytes);

} // namespace beplan::analysis
