#pragma once

#include "core/data/read_options.h"
#include "core/data/subject_data.h"
#include "core/files/workbook.h"
#include "core/input/input_error.h"

namespace beplan::analysis {

/// One metric of the workbook as checked subject data. Throws InputError: with the field of a ReadOptions member if
/// that must be settled, or with Field::DataFile and the row if the file must be corrected.
SubjectData readSubjectData(const Workbook& workbook, const ReadOptions& options = {});

/// The metrics of the workbook in the file's order, each fit for ReadOptions::metric, which is ignored here. Logarithms
/// of other columns, tmax, half-lives and the like are not among them. Throws InputError like readSubjectData().
std::vector<std::string> listMetrics(const Workbook& workbook, const ReadOptions& options = {});

/// The subjects' codes in the file's order, the excluded ones too. Throws InputError like readSubjectData().
std::vector<std::string> listSubjects(const Workbook& workbook, const ReadOptions& options = {});

} // namespace beplan::analysis
