#pragma once
// The entries that data files use, in their usual spellings in English, German and Spanish.

#include "core/data/subject_data.h"

#include <optional>
#include <string_view>

namespace beplan::analysis {

/// The form in which labels are compared: lower case, one Unicode form, and a whole number without leading zeros or
/// ".0".
std::string labelKey(std::string_view text);
/// Lower-case letters without accents and digits only, up to a unit or remark in brackets.
std::string bareWord(std::string_view text);
/// Whether `word` is among `words`, which are separated by blanks.
bool isOneOf(std::string_view word, std::string_view words);

std::optional<Treatment> treatmentOfLabel(std::string_view label);

/// A label such as T1 or "Reference 2".
struct NumberedTreatment {
    Treatment treatment = Treatment::Test;
    int number = 0;
};
std::optional<NumberedTreatment> numberedTreatmentOf(std::string_view label);

/// The treatments' labels in a sequence such as "TRT", "A-B", "T1R1" or "Test/Reference". They point into `label`.
std::vector<std::string_view> sequenceWords(std::string_view label);
/// The refusal of a sequence whose treatments are needed, but which is a code or mistyped.
Message unspelledSequence(std::string_view label, int row);

bool meansMissing(std::string_view text);
/// Also what stands for a missing value but could be a subject's initials: ND, NC, NR, and SAS's .A to .Z.
bool meansNoValue(std::string_view text);
/// #REF!, #DIV/0! and the like, in any language.
bool isSpreadsheetError(std::string_view text);
/// "Mean", "SD" and the like.
bool namesSummary(std::string_view text);
std::optional<bool> yesOrNo(std::string_view text);
/// The number of a period or stage: "2", "2.0", "P2", "Period 2", "II", "2nd".
std::optional<int> ordinalOf(std::string_view text);
/// As ordinalOf(), and 1 and 2 for the parts A and B.
std::optional<int> stageNumberOf(std::string_view text);

/// `text` cut to a length that suits a message.
std::string excerpt(std::string_view text);
/// The first few names, separated by commas.
std::string listed(const std::vector<std::string>& names);

} // namespace beplan::analysis
