#include "core/data/vocabulary.h"

#include <algorithm>
#include <initializer_list>

namespace beplan::analysis {
namespace {

constexpr std::string_view kDigits = "0123456789";

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// Lower-case letters and digits only, up to a unit or remark in brackets.
std::string bareWord(std::string_view text) {
    std::string word;
    for (const char c : labelKey(text.substr(0, text.find_first_of("([", 1))))
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || static_cast<unsigned char>(c) >= 0x80)
            word += c;
    return word;
}

std::optional<ColumnRole> roleOfWord(std::string_view word) {
    if (isOneOf(word, {"subject", "subjects", "subj", "sub", "sbj", "id", "usubjid", "participant", "volunteer",
                       "patient", "proband"}))
        return ColumnRole::Subject;
    if (isOneOf(word, {"period", "per", "prd", "aperiod", "periode"}))
        return ColumnRole::Period;
    if (isOneOf(word, {"sequence", "seq", "trtseqp", "trtseqa", "treatmentsequence", "sequenz"}))
        return ColumnRole::Sequence;
    if (isOneOf(word, {"treatment", "trt", "treat", "tmt", "trta", "trtp", "formulation", "form", "product", "drug"}))
        return ColumnRole::Treatment;
    if (isOneOf(word, {"stage", "stg", "studystage"}))
        return ColumnRole::Stage;
    if (isOneOf(word, {"parameter", "param", "paramcd", "pptestcd", "pkparameter", "metric"}))
        return ColumnRole::Parameter;
    if (isOneOf(word, {"group", "grp", "cohort", "dosinggroup"}))
        return ColumnRole::Group;
    return std::nullopt;
}

} // namespace

std::string labelKey(std::string_view text) {
    const std::size_t digits = std::min(text.find_first_not_of(kDigits), text.size());
    if (digits > 0 && isOneOf(text.substr(digits), {"", ".0", ",0", ".00", ",00"})) {
        const std::size_t zeros = std::min(text.find_first_not_of('0'), digits - 1);
        return std::string(text.substr(zeros, digits - zeros));
    }
    std::string key(text);
    for (char& c : key)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return key;
}

std::optional<ColumnRole> roleOfHeader(std::string_view header) {
    const std::string word = bareWord(header);
    for (const std::string_view suffix : {"", "id", "no", "nr", "num", "number", "code", "name"})
        if (word.ends_with(suffix))
            if (const auto role = roleOfWord(std::string_view(word).substr(0, word.size() - suffix.size())))
                return role;
    return std::nullopt;
}

bool isBookkeepingHeader(std::string_view header) {
    return isOneOf(bareWord(header),
                   {"",     "obs",    "obsnumber", "obsno", "observation", "row",    "index", "no",
                    "nr",   "n",      "unnamed0",  "age",   "weight",      "height", "bmi",   "sex",
                    "dose", "cohort", "group",     "site",  "center",      "centre", "study", "studyid",
                    "date", "time",   "visit",     "day",   "tmax"});
}

bool isValueHeader(std::string_view header) {
    return isOneOf(bareWord(header), {"value", "result", "estimate", "aval", "ppstresn"});
}

bool namesLogarithm(std::string_view header) {
    const std::string key = labelKey(header);
    return key.starts_with("ln") || key.starts_with("lg") || key.find("log") != std::string::npos ||
           key.find("(ln") != std::string::npos || key.ends_with("ln") || key.starts_with("lauc") ||
           key.starts_with("lcmax");
}

std::optional<Treatment> treatmentOfLabel(std::string_view label) {
    const std::string word = bareWord(label);
    if (isOneOf(word, {"t", "test", "tst", "testproduct", "testformulation"}))
        return Treatment::Test;
    if (isOneOf(word, {"r", "ref", "reference", "referenz", "referenceproduct", "referenceformulation"}))
        return Treatment::Reference;
    return std::nullopt;
}

bool meansMissing(std::string_view text) {
    return isOneOf(labelKey(text), {"", ".", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "missing", "-",
                                    "--", "\xE2\x80\x93", "\xE2\x80\x94"});
}

std::optional<int> ordinalOf(std::string_view text) {
    std::string word = labelKey(text);
    for (const std::string_view prefix : {"period", "per", "p", "stage", "stg", "s"}) {
        if (word.starts_with(prefix)) {
            word = labelKey(word.erase(0, word.find_first_not_of(" _", prefix.size())));
            break;
        }
    }
    if (!word.empty() && word.size() <= 4 && word.find_first_not_of(kDigits) == std::string::npos)
        return std::stoi(word);
    int number = 0;
    for (const std::string_view roman : {"i", "ii", "iii", "iv", "v", "vi", "vii", "viii"})
        if (++number; word == roman)
            return number;
    return std::nullopt;
}

std::string excerpt(std::string_view text) {
    std::size_t length = 40;
    if (text.size() <= length)
        return std::string(text);
    while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xC0) == 0x80)
        --length;
    return std::string(text.substr(0, length)) + "...";
}

std::string listed(const std::vector<std::string>& names) {
    constexpr std::size_t shown = 12;
    std::string list;
    for (std::size_t index = 0; index < std::min(names.size(), shown); ++index)
        list += (index == 0 ? "" : ", ") + excerpt(names[index]);
    return names.size() > shown ? list + ", ..." : list;
}

} // namespace beplan::analysis
