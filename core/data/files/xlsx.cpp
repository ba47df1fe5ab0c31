#include "core/data/files/xlsx.h"

#include "core/data/files/data_limits.h"
#include "core/data/files/text_encoding.h"
#include "core/data/files/xml_package.h"

#include <charconv>
#include <map>
#include <set>

namespace beplan::analysis {
namespace {

int xmlIndex(std::string_view digits) {
    int value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || end != digits.data() + digits.size() || value < 0 || value > 100'000'000)
        refuseWorkbook();
    return value;
}

/// The index of the column in a reference such as "AB12".
std::size_t columnOfReference(std::string_view reference) {
    std::size_t column = 0;
    for (const char letter : reference.substr(0, 3))
        if (letter >= 'A' && letter <= 'Z')
            column = 26 * column + (letter - 'A' + 1);
    if (column == 0)
        refuseWorkbook();
    return column - 1;
}

bool isDateFormat(std::string_view code) {
    char closer = 0;
    for (std::size_t at = 0; at < code.size(); ++at) {
        const char c = code[at];
        if (closer != 0)
            closer = c == closer ? '\0' : closer;
        else if (c == '"' || c == '[')
            closer = c == '[' ? ']' : '"';
        else if (c == '\\' || c == '_' || c == '*')
            ++at;
        else if (std::string_view("dmyhDMYH").find(c) != std::string_view::npos)
            return true;
    }
    return false;
}

/// For each cell style, whether it shows a date.
std::vector<bool> readDateStyles(const XmlPackage& package, const std::string& part) {
    std::set<int> dateFormats{14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47};
    std::vector<bool> styles;
    bool inCellStyles = false;
    package.parse(
        part, {[&](const XmlTag& tag) {
                   const std::string_view format = tag.attribute("numFmtId");
                   inCellStyles = inCellStyles || tag.name == "cellXfs";
                   if (tag.name == "numFmt" && isDateFormat(tag.attribute("formatCode")))
                       dateFormats.insert(xmlIndex(format));
                   if (tag.name == "xf" && inCellStyles)
                       styles.push_back(!format.empty() && dateFormats.contains(xmlIndex(format)));
               },
               [&](std::string_view name, const std::string&) { inCellStyles = inCellStyles && name != "cellXfs"; }});
    return styles;
}

std::vector<std::string> readSharedStrings(const XmlPackage& package, const std::string& part) {
    std::vector<std::string> strings;
    std::string current;
    bool phonetic = false;
    package.parse(part, {[&](const XmlTag& tag) { phonetic = phonetic || tag.name == "rPh"; },
                         [&](std::string_view name, const std::string& text) {
                             phonetic = phonetic && name != "rPh";
                             if (name == "t" && !phonetic)
                                 current += text;
                             if (name != "si")
                                 return;
                             if (strings.size() == kMaxCells)
                                 refuseWorkbook();
                             strings.push_back(tidied(current));
                             current.clear();
                         }});
    return strings;
}

struct WorksheetReader {
    const std::vector<std::string>& strings;
    const std::vector<bool>& dateStyles;
    CellBudget& budget;
    Sheet& sheet;
    Row row;
    bool hidden = false;
    std::size_t column = 0;
    std::size_t style = 0;
    std::string type;
    std::string value;
    std::string formula;

    void open(const XmlTag& tag) {
        const std::string_view reference = tag.attribute("r");
        if (tag.name == "row") {
            row = {.number = reference.empty() ? row.number + 1 : xmlIndex(reference)};
            hidden = tag.attribute("hidden") == "1" || tag.attribute("hidden") == "true";
            column = 0;
        } else if (tag.name == "c") {
            column = reference.empty() ? column : columnOfReference(reference);
            style = tag.attribute("s").empty() ? 0 : xmlIndex(tag.attribute("s"));
            type = tag.attribute("t");
            value.clear();
            formula.clear();
        }
    }

    void close(std::string_view name, const std::string& text) {
        if (name == "v" || name == "t") {
            value += text;
        } else if (name == "f") {
            formula = "=" + text;
        } else if (name == "c") {
            if (Cell content = cell(); !content.text.empty()) {
                checkColumnCount(column + 1);
                budget.spend(content.text.size());
                row.cells.resize(std::max(row.cells.size(), column + 1));
                row.cells[column] = std::move(content);
            }
            ++column;
        } else if (name == "row") {
            if (budget.append(sheet, {row.number, std::move(row.cells)}) && hidden)
                ++sheet.hiddenRows;
            row.cells.clear();
        }
    }

    [[nodiscard]] Cell cell() const {
        if (value.empty())
            return {type == "str" ? std::string() : tidied(formula)};
        if (type == "s") {
            const auto index = static_cast<std::size_t>(xmlIndex(value));
            if (index >= strings.size())
                refuseWorkbook();
            return {strings[index]};
        }
        if (type == "b")
            return {value == "0" ? "FALSE" : "TRUE"};
        const bool number = type.empty() || type == "n";
        if (type == "d" || (number && style < dateStyles.size() && dateStyles[style]))
            return {tidied(value), Cell::Kind::Date};
        return {tidied(value), number ? Cell::Kind::Number : Cell::Kind::Text};
    }
};

} // namespace

Workbook parseXlsx(std::string_view bytes) {
    CellBudget budget;
    const XmlPackage package(bytes, budget);

    std::map<std::string, std::string> worksheetParts;
    std::string stringsPart;
    std::string stylesPart;
    package.parse("xl/_rels/workbook.xml.rels", {[&](const XmlTag& tag) {
                      const std::string target(tag.attribute("Target"));
                      const std::string part = target.starts_with('/') ? target.substr(1) : "xl/" + target;
                      const std::string_view type = tag.attribute("Type");
                      if (type.ends_with("/worksheet"))
                          worksheetParts[std::string(tag.attribute("Id"))] = part;
                      else if (type.ends_with("/sharedStrings"))
                          stringsPart = part;
                      else if (type.ends_with("/styles"))
                          stylesPart = part;
                  }});
    const auto strings =
        package.contains(stringsPart) ? readSharedStrings(package, stringsPart) : std::vector<std::string>();
    const auto dateStyles = package.contains(stylesPart) ? readDateStyles(package, stylesPart) : std::vector<bool>();

    Workbook workbook;
    std::vector<std::string> parts;
    package.parse("xl/workbook.xml", {[&](const XmlTag& tag) {
                      const auto part = worksheetParts.find(std::string(tag.attribute("id")));
                      if (tag.name != "sheet" || part == worksheetParts.end())
                          return;
                      workbook.push_back({.name = tidied(tag.attribute("name"))});
                      parts.push_back(part->second);
                      checkSheetCount(parts.size());
                  }});
    for (std::size_t index = 0; index < parts.size(); ++index) {
        WorksheetReader reader{strings, dateStyles, budget, workbook[index]};
        package.parse(parts[index],
                      {[&](const XmlTag& tag) { reader.open(tag); },
                       [&](std::string_view name, const std::string& text) { reader.close(name, text); }});
    }
    return workbook;
}

} // namespace beplan::analysis
