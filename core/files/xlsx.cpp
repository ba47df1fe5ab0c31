#include "core/files/xlsx.h"

#include "core/files/data_limits.h"
#include "core/files/date_formats.h"
#include "core/files/text_encoding.h"

#include <charconv>
#include <map>
#include <utility>

namespace beplan::analysis {
namespace {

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

int rowOfReference(std::string_view reference) {
    return xmlIndex(reference.substr(std::min(reference.find_first_of("0123456789"), reference.size())));
}

/// The value of exactly these hexadecimal digits, or -1.
int hexValue(std::string_view digits, std::size_t length) {
    unsigned value = 0;
    const char* end = digits.data() + digits.size();
    return digits.size() == length && std::from_chars(digits.data(), end, value, 16).ptr == end
               ? static_cast<int>(value)
               : -1;
}

/// Text in which Excel has written characters as _x000D_.
std::string unescaped(std::string_view text) {
    std::string plain;
    std::string units;
    while (!text.empty()) {
        const int code =
            text.size() >= 7 && text.starts_with("_x") && text[6] == '_' ? hexValue(text.substr(2, 4), 4) : -1;
        if (code >= 0) {
            units += {static_cast<char>(code >> 8), static_cast<char>(code & 0xFF)};
        } else {
            if (!units.empty())
                plain += decoded(std::exchange(units, {}), "UTF-16BE");
            plain += text[0];
        }
        text.remove_prefix(code >= 0 ? 7 : 1);
    }
    return tidied(plain + decoded(units, "UTF-16BE"));
}

/// The name in the archive of the part that `target` names from within `folder`.
std::string resolvedPart(const std::string& folder, std::string_view target) {
    std::string path = target.starts_with('/') || target.starts_with('\\') ? "" : folder;
    for (std::size_t at = 0; at < target.size(); ++at) {
        const int code = target[at] == '%' ? hexValue(target.substr(at + 1, 2), 2) : -1;
        path += code >= 0 ? static_cast<char>(code) : target[at] == '\\' ? '/' : target[at];
        at += code >= 0 ? 2 : 0;
    }
    std::string part;
    for (std::size_t at = 0; at < path.size();) {
        const std::string step = path.substr(at, path.find('/', at) - at);
        if (step == "..")
            part.erase(part.find('/') == std::string::npos ? 0 : part.rfind('/'));
        else if (!step.empty() && step != ".")
            part += (part.empty() ? "" : "/") + step;
        at += step.size() + 1;
    }
    return part;
}

/// The parts that one part refers to.
struct Relationships {
    std::string workbook;
    std::string strings;
    std::string styles;
    std::map<std::string, std::string> worksheets; ///< by the relationship's id
};

/// `part` is empty for the package itself.
Relationships relationshipsOf(const XmlPackage& package, const std::string& part) {
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    if (folder.size() > 1000)
        refuseWorkbook();
    Relationships found;
    package.parse(folder + "_rels/" + part.substr(folder.size()) + ".rels", {[&](const XmlTag& tag) {
                      std::string target = resolvedPart(folder, tag.attribute("Target"));
                      if (!package.contains(target)) // some writers leave the escapes in the archive's names
                          target = folder + std::string(tag.attribute("Target"));
                      const std::string_view type = tag.attribute("Type");
                      if (type.ends_with("/officeDocument"))
                          found.workbook = target;
                      else if (type.ends_with("/sharedStrings"))
                          found.strings = target;
                      else if (type.ends_with("/styles"))
                          found.styles = target;
                      else if (type.ends_with("/worksheet"))
                          found.worksheets[std::string(tag.attribute("Id"))] = target;
                      checkSheetCount(found.worksheets.size());
                  }});
    return found;
}

/// For each cell style, whether it shows a date.
std::vector<bool> readDateStyles(const XmlPackage& package, const std::string& part) {
    DateFormats dateFormats;
    std::vector<bool> styles;
    bool inCellStyles = false;
    package.parse(
        part, {[&](const XmlTag& tag) {
                   const std::string_view format = tag.attribute("numFmtId");
                   inCellStyles = inCellStyles || tag.name == "cellXfs";
                   if (tag.name == "numFmt" && styles.empty())
                       dateFormats.define(xmlIndex(format), tag.attribute("formatCode"));
                   if (tag.name == "xf" && inCellStyles)
                       styles.push_back(!format.empty() && dateFormats.contains(xmlIndex(format)));
               },
               [&](std::string_view name, const std::string&) { inCellStyles = inCellStyles && name != "cellXfs"; }});
    return styles;
}

/// Puts a string together from its runs.
struct RichText {
    std::string text;
    RunPosition position = RunPosition::Usual;
    bool phonetic = false;

    void open(const XmlTag& tag) {
        phonetic = phonetic || tag.name == "rPh";
        if (tag.name == "vertAlign" && tag.attribute("val") == "superscript")
            position = RunPosition::Raised;
    }

    /// Whether the element was a run.
    bool close(std::string_view name, const std::string& run) {
        phonetic = phonetic && name != "rPh";
        if (name != "t" || phonetic)
            return false;
        appendRun(text, run, std::exchange(position, RunPosition::Usual));
        return true;
    }
};

std::vector<std::string> readSharedStrings(const XmlPackage& package, const std::string& part) {
    std::vector<std::string> strings;
    RichText current;
    package.parse(part, {[&](const XmlTag& tag) { current.open(tag); },
                         [&](std::string_view name, const std::string& text) {
                             current.close(name, text);
                             if (name != "si")
                                 return;
                             if (strings.size() == kMaxCells)
                                 refuseWorkbook();
                             strings.push_back(unescaped(current.text));
                             current = {};
                         }});
    return strings;
}

struct WorksheetReader {
    const std::vector<std::string>& strings;
    const std::vector<bool>& dateStyles;
    CellBudget& budget;
    Sheet& sheet;
    bool uncalculated = false; ///< the workbook's writer asks for a calculation, and may have saved zeros meanwhile
    Row row;
    bool hasValue = false;
    bool hidden = false;
    std::size_t column = 0;
    std::size_t style = 0;
    std::string type;
    RichText entry;
    std::string formula;

    void open(const XmlTag& tag) {
        entry.open(tag);
        const std::string_view reference = tag.attribute("r");
        if (tag.name == "row") {
            row = {.number = reference.empty() ? row.number + 1 : xmlIndex(reference)};
            hidden = tag.attribute("hidden") == "1" || tag.attribute("hidden") == "true";
            column = 0;
        } else if (tag.name == "c") {
            column = reference.empty() ? column : columnOfReference(reference);
            style = tag.attribute("s").empty() ? 0 : xmlIndex(tag.attribute("s"));
            type = tag.attribute("t");
            entry = {};
            formula.clear();
            hasValue = false;
        } else if (const std::string_view range = tag.attribute("ref");
                   tag.name == "mergeCell" && range.find(':') != std::string_view::npos) {
            const std::string_view first = range.substr(0, range.find(':'));
            budget.merge(sheet, {static_cast<int>(columnOfReference(first)), rowOfReference(first),
                                 rowOfReference(range.substr(first.size() + 1))});
        }
    }

    void close(std::string_view name, const std::string& text) {
        if (entry.close(name == "v" ? "t" : name, text)) {
            hasValue = true;
        } else if (name == "f") {
            formula = "=" + text;
        } else if (name == "c") {
            if (Cell content = cell(); !content.text.empty() && admitsColumns(sheet, column + 1)) {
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
        const std::string& value = entry.text;
        if (!formula.empty() && (value.empty() ? !hasValue || type != "str" : uncalculated && value == "0"))
            return {tidied(formula), Cell::Kind::Formula};
        if (value.empty())
            return {};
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
        return number ? Cell{tidied(value), Cell::Kind::Number} : Cell{unescaped(value)};
    }
};

} // namespace

Workbook parseXlsx(const XmlPackage& package, CellBudget& budget) {
    const std::string main =
        package.contains("_rels/.rels") ? relationshipsOf(package, "").workbook : "xl/workbook.xml";
    const Relationships related = relationshipsOf(package, main);
    const auto strings =
        package.contains(related.strings) ? readSharedStrings(package, related.strings) : std::vector<std::string>();
    const auto dateStyles =
        package.contains(related.styles) ? readDateStyles(package, related.styles) : std::vector<bool>();

    Workbook workbook;
    std::vector<std::string> parts;
    bool uncalculated = false;
    package.parse(main, {[&](const XmlTag& tag) {
                      if (tag.name == "calcPr")
                          uncalculated = tag.attribute("fullCalcOnLoad") == "1";
                      const auto part = related.worksheets.find(std::string(tag.attribute("id")));
                      if (tag.name != "sheet" || part == related.worksheets.end())
                          return;
                      const std::string_view state = tag.attribute("state");
                      workbook.push_back({.name = unescaped(tag.attribute("name")),
                                          .hidden = state == "hidden" || state == "veryHidden"});
                      parts.push_back(part->second);
                      checkSheetCount(parts.size());
                  }});
    if (workbook.empty())
        refuseWorkbook();
    for (std::size_t index = 0; index < parts.size(); ++index) {
        WorksheetReader reader{strings, dateStyles, budget, workbook[index], uncalculated};
        package.parse(parts[index],
                      {[&](const XmlTag& tag) { reader.open(tag); },
                       [&](std::string_view name, const std::string& text) { reader.close(name, text); }});
    }
    return workbook;
}

} // namespace beplan::analysis
