#pragma once
// The headers that data files use: plain English, German and Spanish, CDISC's ADaM and SDTM, and PKNCA.

#include "core/data/read_options.h"

#include "core/data/metric_names.h"

namespace beplan::analysis {

/// The words of a header, as they are written: "AUC0-t_Ref" has AUC, 0, t and Ref.
std::vector<std::string_view> headerWords(std::string_view header);

std::optional<ColumnRole> roleOfHeader(std::string_view header);
/// Among columns with one role, the lowest rank is used: AVAL before PPORRES, PARAMCD before PARAM, Stage before Part.
int rankOfHeader(std::string_view header);
/// The role that a header only hints at, such as "Phase", "Dosing wave" or "Outlier".
std::optional<ColumnRole> hintOfHeader(std::string_view header);
/// Flags such as ANL01FL or "Include", which mark the rows to keep.
bool marksRowsToKeep(std::string_view header);
/// ADaM's ANL01FL, ANL02FL and so on, which are alternatives.
bool isAnalysisFlag(std::string_view header);

/// Row numbers, demographics, doses and the like: numbers that are evaluated only on request.
bool isBookkeepingHeader(std::string_view header);
bool namesLogarithm(std::string_view header);
/// Tells what was measured, or in what: the analyte or the matrix.
bool isAnalyteHeader(std::string_view header);
/// Counts the administrations of one treatment.
bool isReplicateHeader(std::string_view header);
bool isUnitHeader(std::string_view header);
/// Whether the column may give the unit of the one headed `values`, as PPORRESU does for PPORRES alone.
bool isUnitHeaderOf(std::string_view header, std::string_view values);
/// The sampling time of a concentration.
bool isTimeHeader(std::string_view header);
/// "ng/mL", "(h)" and the like.
bool isUnit(std::string_view text);
/// Whether a header holds a unit of concentration, as "Cmax (ng/mL)" and "AUC_ng_h_mL" do.
bool namesUnit(std::string_view header);
/// Tells studies apart, or the conditions under which they were run.
bool isConditionHeader(std::string_view header);
/// Whether an entry says fed or fasting; none for any other.
std::optional<bool> meansFed(std::string_view entry);

} // namespace beplan::analysis
