#pragma once
// The words that data files use, in their usual spellings.

#include "core/data/read_options.h"
#include "core/data/subject_data.h"

#include <string_view>

namespace beplan::analysis {

/// The form in which labels are compared: lower case, and a whole number without leading zeros or ".0".
std::string labelKey(std::string_view text);

std::optional<ColumnRole> roleOfHeader(std::string_view header);
/// Row numbers, demographics, doses and the like: numbers that are evaluated only on request.
bool isBookkeepingHeader(std::string_view header);
/// The column that holds the values in a file with a row for each parameter.
bool isValueHeader(std::string_view header);
bool namesLogarithm(std::string_view header);

std::optional<Treatment> treatmentOfLabel(std::string_view label);
bool meansMissing(std::string_view text);
/// The number of a period or stage: "2", "2.0", "P2", "Period 2", "II".
std::optional<int> ordinalOf(std::string_view text);

/// `text` cut to a length that suits a message.
std::string excerpt(std::string_view text);
/// The first few names, separated by commas.
std::string listed(const std::vector<std::string>& names);

} // namespace beplan::analysis
