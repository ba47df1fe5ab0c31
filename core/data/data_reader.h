#pragma once

#include "core/data/data_table.h"
#include "core/input/input_error.h"

namespace beplan::analysis {

/// One metric of the workbook as checked subject data. Throws InputError: with the field of a ReadOptions member if
/// that must be settled, or with Field::DataFile and the row if the file must be corrected.
SubjectData readSubjectData(const Workbook& workbook, const ReadOptions& options = {});

/// The metrics of the workbook in the file's order, each fit for ReadOptions::metric, which is ignored here.
/// Throws InputError like readSubjectData().
std::vector<std::string> listMetrics(const Workbook& workbook, const ReadOptions& options = {});

/// What a dialog shows so that the user can fill in the ReadOptions. Parts that cannot be found yet are empty.
struct DataPreview {
    std::vector<std::string> sheets; ///< empty for a text file
    std::string sheet;
    Row header;
    std::vector<Row> firstRows;
    int rowCount = 0;
    PerRole<std::optional<int>> columns; ///< from 0
    std::vector<std::string> metrics;
    std::vector<std::string> treatmentLabels;
    std::optional<InputError> problem; ///< what readSubjectData() throws with these options
};

/// Throws no InputError.
DataPreview inspect(const Workbook& workbook, const ReadOptions& options = {}, int previewRows = 20);

} // namespace beplan::analysis
