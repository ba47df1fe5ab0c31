#include "core/files/ods.h"

#include "core/files/text_encoding.h"

#include <algorithm>
#include <set>

namespace beplan::analysis {
namespace {

/// Far beyond any spreadsheet's last row, and far from overflow.
constexpr int kLastOdsPosition = 200'000'000;

int odsCount(const XmlTag& tag, std::string_view attribute) {
    const std::string_view count = tag.attribute(attribute);
    return count.empty() ? 1 : std::max(1, xmlIndex(count));
}

/// "super 58%" or "33% 58%", but not "0% 100%" or "-33% 58%".
bool raises(std::string_view position) {
    return position.starts_with("super") || (!position.empty() && position[0] >= '1' && position[0] <= '9');
}

class OdsReader {
public:
    explicit OdsReader(CellBudget& budget) : budget_(budget) {}

    void open(const XmlTag& tag) {
        addText(tag.textBefore);
        const bool drawing = inCell_ && !inParagraph_ && tag.name != "p";
        if (ignored_ > 0 || drawing || tag.name == "annotation" || tag.name == "frame" || tag.name == "ruby-text" ||
            tag.name == "shapes" || tag.name == "dde-links" || tag.name == "tracked-changes") {
            ++ignored_;
        } else if (tag.name == "style") {
            style_ = tag.attribute("name");
        } else if (tag.name == "table-properties" && tag.attribute("display") == "false") {
            hidingStyles_.insert(style_);
        } else if (tag.name == "text-properties" && raises(tag.attribute("text-position"))) {
            raisingStyles_.insert(style_);
        } else if (tag.name == "span") {
            position_ = raisingStyles_.contains(tag.attribute("style-name")) ? RunPosition::Raised : RunPosition::Usual;
        } else if (tag.name == "table") {
            workbook.push_back(
                {.name = tidied(tag.attribute("name")), .hidden = hidingStyles_.contains(tag.attribute("style-name"))});
            checkSheetCount(workbook.size());
            row_ = {.number = 1};
        } else if (tag.name == "table-row") {
            rowRepeats_ = odsCount(tag, "number-rows-repeated");
            hidden_ = tag.attribute("visibility") == "collapse" || tag.attribute("visibility") == "filter";
            column_ = 0;
        } else if (tag.name == "table-cell" || tag.name == "covered-table-cell") {
            openCell(tag);
        } else if (tag.name == "p" || tag.name == "s" || tag.name == "tab" || tag.name == "line-break") {
            inParagraph_ = inParagraph_ || tag.name == "p";
            addText(" ");
        }
    }

    void close(std::string_view name, const std::string& text) {
        addText(text);
        if (ignored_ > 0)
            --ignored_;
        else if (name == "span")
            position_ = RunPosition::Usual;
        else if (name == "p")
            inParagraph_ = false;
        else if (name == "table-cell" || name == "covered-table-cell")
            closeCell(name == "table-cell" ? cell() : Cell{});
        else if (name == "table-row")
            closeRow();
    }

    Workbook workbook;

private:
    Sheet& sheet() {
        if (workbook.empty())
            refuseWorkbook();
        return workbook.back();
    }

    void addText(std::string_view text) {
        if (inParagraph_ && ignored_ == 0)
            appendRun(shown_, text, position_);
    }

    void openCell(const XmlTag& tag) {
        inCell_ = true;
        cellRepeats_ = odsCount(tag, "number-columns-repeated");
        type_ = tag.attribute("value-type");
        value_ = tag.attribute(type_ == "date"      ? "date-value"
                               : type_ == "time"    ? "time-value"
                               : type_ == "boolean" ? "boolean-value"
                               : type_ == "string"  ? "string-value"
                                                    : "value");
        formula_ = tag.attribute("formula");
        shown_.clear();
        budget_.merge(sheet(), {column_, row_.number, row_.number + odsCount(tag, "number-rows-spanned") - 1});
    }

    [[nodiscard]] Cell cell() const {
        const std::string text = tidied(shown_);
        const bool error =
            !formula_.empty() && (text.starts_with("Err:") || (text.starts_with('#') && !text.starts_with("##")));
        if (!formula_.empty() && shown_.empty() && value_.empty() && type_ != "string")
            return {tidied(formula_), Cell::Kind::Formula};
        if (error || value_.empty())
            return {text};
        if (type_ == "date" || type_ == "time")
            return {tidied(value_), Cell::Kind::Date};
        return {tidied(value_), type_ == "string" || type_ == "boolean" ? Cell::Kind::Text : Cell::Kind::Number};
    }

    void closeCell(const Cell& content) {
        const int end = std::min(column_ + cellRepeats_, kLastOdsPosition);
        inCell_ = false;
        if (!content.text.empty() && admitsColumns(sheet(), static_cast<std::size_t>(end))) {
            budget_.spend(content.text.size() * static_cast<std::size_t>(cellRepeats_));
            row_.cells.resize(static_cast<std::size_t>(column_));
            row_.cells.resize(static_cast<std::size_t>(end), content);
        }
        column_ = end;
    }

    void closeRow() {
        if (!row_.cells.empty()) {
            const auto repeats = static_cast<std::size_t>(rowRepeats_);
            checkTableSize(repeats, repeats * row_.cells.size());
            for (const Cell& content : row_.cells)
                budget_.spend(content.text.size() * (repeats - 1));
            for (int copy = 0; copy < rowRepeats_; ++copy)
                budget_.append(sheet(), {row_.number + copy, row_.cells});
            sheet().hiddenRows += hidden_ ? rowRepeats_ : 0;
        }
        row_ = {.number = std::min(row_.number + rowRepeats_, kLastOdsPosition)};
    }

    CellBudget& budget_;
    Row row_;
    int rowRepeats_ = 1;
    int cellRepeats_ = 1;
    int column_ = 0;
    int ignored_ = 0; ///< the depth within a comment or a drawing
    bool hidden_ = false;
    bool inCell_ = false;
    bool inParagraph_ = false;
    RunPosition position_ = RunPosition::Usual;
    std::string style_; ///< the one that is being defined
    std::set<std::string, std::less<>> hidingStyles_;
    std::set<std::string, std::less<>> raisingStyles_;
    std::string type_;
    std::string value_;
    std::string formula_;
    std::string shown_;
};

} // namespace

Workbook parseOds(const XmlPackage& package, CellBudget& budget) {
    OdsReader reader(budget);
    package.parse("content.xml", {[&](const XmlTag& tag) { reader.open(tag); },
                                  [&](std::string_view name, const std::string& text) { reader.close(name, text); }});
    return std::move(reader.workbook);
}

} // namespace beplan::analysis
