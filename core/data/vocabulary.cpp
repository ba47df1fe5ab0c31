#include "core/data/vocabulary.h"

#include "core/files/text_encoding.h"

#include <algorithm>

namespace beplan::analysis {
namespace {

constexpr std::string_view kDigits = "0123456789";

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// In UTF-8.
bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// `text` in lower case, without a leading word for a period or stage.
std::string withoutOrdinalPrefix(std::string_view text) {
    std::string word = folded(text, Accents::Drop);
    for (const std::string_view prefix : {"periode", "periodo", "period", "per", "parte", "part", "phase", "fase", "p",
                                          "stage", "stufe", "stg", "s", "etapa", "teil"})
        if (word.starts_with(prefix))
            return word.erase(0, word.find_first_not_of(" _-.", prefix.size()));
    return word;
}

} // namespace

bool isOneOf(std::string_view word, std::string_view words) {
    if (word.empty() || word.find(' ') != std::string_view::npos)
        return false;
    for (std::size_t at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1))
        if ((at == 0 || words[at - 1] == ' ') && (at + word.size() == words.size() || words[at + word.size()] == ' '))
            return true;
    return false;
}

std::string labelKey(std::string_view text) {
    const std::size_t digits = std::min(text.find_first_not_of(kDigits), text.size());
    if (digits > 0 && (digits == text.size() || isOneOf(text.substr(digits), ".0 ,0 .00 ,00"))) {
        const std::size_t zeros = std::min(text.find_first_not_of('0'), digits - 1);
        return std::string(text.substr(zeros, digits - zeros));
    }
    return folded(text);
}

std::string bareWord(std::string_view text) {
    std::string word = folded(text.substr(0, text.find_first_of("([", 1)), Accents::Drop);
    if (const std::size_t degree = word.find("\xC2\xB0"); degree != std::string::npos) // in "N°"
        word.erase(degree, 2);
    std::erase_if(word, [](unsigned char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9') && c < 0x80; });
    return word;
}

std::optional<Treatment> treatmentOfLabel(std::string_view label) {
    const std::string word = bareWord(label);
    if (isOneOf(word, "t test tst testproduct testformulation testdrug testpraparat prufpraparat prueba"))
        return Treatment::Test;
    if (isOneOf(word, "r ref reference referenceproduct referenceformulation referencedrug referenz referenzpraparat "
                      "referencia"))
        return Treatment::Reference;
    return std::nullopt;
}

Message unspelledSequence(std::string_view label, int row) {
    return Message::tr(
               "The sequence \"%1\" in row %2 does not tell the order of the treatments. Write it out, such as TR.")
        .with(excerpt(label), row);
}

std::optional<NumberedTreatment> numberedTreatmentOf(std::string_view label) {
    if (label.size() < 2 || label.back() < '1' || label.back() > '8' || label.find_first_of("([") != std::string::npos)
        return std::nullopt;
    const auto treatment = treatmentOfLabel(label.substr(0, label.size() - 1));
    return treatment ? std::optional(NumberedTreatment{*treatment, label.back() - '0'}) : std::nullopt;
}

std::vector<std::string_view> sequenceWords(std::string_view label) {
    constexpr std::string_view separators = " -/|,;>_";
    constexpr std::size_t kMostWords = 20;
    const bool inWords = label.find_first_of(separators) != std::string_view::npos;
    const bool numbered = label.find_first_of(kDigits) > 0;
    std::vector<std::string_view> words;
    for (std::size_t at = label.find_first_not_of(separators); at < label.size() && words.size() < kMostWords;) {
        std::size_t end = inWords ? label.find_first_of(separators, at) : at + 1;
        while (end < label.size() && !inWords && (continuesCharacter(label[end]) || (numbered && isDigit(label[end]))))
            ++end;
        words.push_back(label.substr(at, end - at));
        at = label.find_first_not_of(separators, end);
    }
    return words;
}

bool meansMissing(std::string_view text) {
    if (!text.empty() && isDigit(text[0]))
        return false;
    return text.empty() || isOneOf(labelKey(text), ". na n/a n.a. #n/a #nv #n/d <na> nan null none missing - -- "
                                                   "\xE2\x80\x93 \xE2\x80\x94");
}

bool meansNoValue(std::string_view text) {
    if (text.size() == 2 && text[0] == '.' && !isDigit(text[1]))
        return true;
    return meansMissing(text) ||
           (text.find_first_of(kDigits) == std::string_view::npos &&
            isOneOf(bareWord(text), "na nd nc nr ne notdone notdetermined notcalculated notcalculable notreported "
                                    "notreportable notestimable notavailable ka nb fehlt fehlend nichtbestimmt "
                                    "nodeterminado nocalculado sindato faltante"));
}

bool isSpreadsheetError(std::string_view text) {
    if (text.starts_with("Err:") || text == "#NOMBRE?" || text == "#DIV/0")
        return true;
    return text.size() > 3 && text.size() < 20 && text[0] == '#' && (text.back() == '!' || text.back() == '?') &&
           text.find_first_of(" abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
}

bool namesSummary(std::string_view text) {
    return isOneOf(bareWord(text),
                   "n mean average arithmeticmean geometricmean geomean gmean median sd stdev stddev se "
                   "sem cv geocv geometriccv min minimum max maximum range total sum count mittelwert "
                   "mittel summe gesamt media mediana promedio minimo maximo");
}

std::optional<bool> yesOrNo(std::string_view text) {
    const std::string word = labelKey(folded(text, Accents::Drop));
    if (isOneOf(word, "y yes 1 true t x j ja wahr s si verdadero"))
        return true;
    if (isOneOf(word, "n no 0 false f nein falsch falso"))
        return false;
    return std::nullopt;
}

std::optional<int> ordinalOf(std::string_view text) {
    if (text.size() == 1 && isDigit(text[0]))
        return text[0] - '0';
    std::string word = labelKey(withoutOrdinalPrefix(text));
    if (word.size() > 1 && isDigit(word[0]) && isOneOf(word.substr(1), "st nd rd th ."))
        word.resize(1);
    if (!word.empty() && word.size() <= 4 && word.find_first_not_of(kDigits) == std::string::npos)
        return std::stoi(word);
    int number = 0;
    for (const std::string_view roman : {"i", "ii", "iii", "iv", "v", "vi", "vii", "viii"})
        if (++number; word == roman)
            return number;
    return std::nullopt;
}

std::optional<int> stageNumberOf(std::string_view text) {
    const std::string word = withoutOrdinalPrefix(text);
    return word == "a" ? 1 : word == "b" ? 2 : ordinalOf(text);
}

std::string excerpt(std::string_view text) {
    std::size_t length = 40;
    if (text.size() <= length)
        return std::string(text);
    while (length > 0 && continuesCharacter(text[length]))
        --length;
    return std::string(text.substr(0, length)) + "...";
}

std::string listed(const std::vector<std::string>& names) {
    constexpr std::size_t shown = 12;
    std::string list;
    for (std::size_t index = 0; index < std::min(names.size(), shown); ++index)
        list += (list.empty() || names[index].empty() ? "" : ", ") + excerpt(names[index]);
    return names.size() > shown ? list + ", ..." : list;
}

} // namespace beplan::analysis
