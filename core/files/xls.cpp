#include "core/files/xls.h"

#include "core/files/cell_budget.h"
#include "core/files/compound_file.h"
#include "core/files/date_formats.h"
#include "core/files/xls_strings.h"

#include <bit>
#include <set>

namespace beplan::analysis {
namespace {

enum class XlsRecord : std::uint16_t {
    Formula = 0x0006,
    End = 0x000A,
    Password = 0x002F,
    Font = 0x0031,
    Continuation = 0x003C,
    CodePage = 0x0042,
    SheetEntry = 0x0085,
    SeveralShortNumbers = 0x00BD,
    RichText = 0x00D6,
    Style = 0x00E0,
    Merged = 0x00E5,
    SharedStrings = 0x00FC,
    SharedText = 0x00FD,
    Number = 0x0203,
    Text = 0x0204,
    TruthOrError = 0x0205,
    FormulaText = 0x0207,
    RowInfo = 0x0208,
    ShortNumber = 0x027E,
    Format = 0x041E,
    Begin = 0x0809
};

Cell xlsError(int code) {
    switch (code) {
    case 0x00:
        return {"#NULL!"};
    case 0x07:
        return {"#DIV/0!"};
    case 0x17:
        return {"#REF!"};
    case 0x1D:
        return {"#NAME?"};
    case 0x24:
        return {"#NUM!"};
    case 0x2A:
        return {"#N/A"};
    default:
        return {"#VALUE!"};
    }
}

/// An RkNumber: a whole number or the upper bits of a double, perhaps in hundredths.
double shortNumber(std::uint64_t bits) {
    const double value = (bits & 2) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                         : std::bit_cast<double>((bits & ~std::uint64_t{3}) << 32);
    return (bits & 1) != 0 ? value / 100 : value;
}

/// A sheet whose cells come in any order.
struct XlsSheet {
    Sheet sheet;
    std::map<int, std::vector<Cell>> rows; ///< from 0
    std::set<int> hiddenRows;
};

class XlsReader {
public:
    /// `parts` are a record and those that continue it.
    void take(XlsRecord type, std::size_t offset, std::vector<std::string_view> parts) {
        parts_ = std::move(parts);
        if (type == XlsRecord::Begin) {
            if (offset == 0)
                typography_.unicode = word(0) >= 0x0600;
            if (depth_++ == 0)
                sheet_ = sheetAt_.contains(offset) ? std::optional(sheetAt_[offset]) : std::nullopt;
        } else if (type == XlsRecord::End) {
            --depth_;
            finished_ += depth_ == 0 && sheet_ ? 1 : 0;
        } else if (depth_ == 1 && sheet_) {
            takeFromSheet(type, sheets_[*sheet_]);
        } else if (depth_ == 1) {
            takeFromGlobals(type);
        }
    }

    [[nodiscard]] bool complete() const { return depth_ <= 0 && !sheets_.empty() && finished_ == sheets_.size(); }

    Workbook workbook() {
        Workbook workbook;
        for (XlsSheet& own : sheets_) {
            for (auto& [number, cells] : own.rows) {
                for (Cell& cell : cells)
                    if (calculated_ && cell.kind == Cell::Kind::Formula && cell.text == kEmptyResult)
                        cell = {};
                if (budget_.append(own.sheet, {number + 1, std::move(cells)}) && own.hiddenRows.contains(number))
                    ++own.sheet.hiddenRows;
            }
            workbook.push_back(std::move(own.sheet));
        }
        return workbook;
    }

private:
    /// Excel saves "empty text" for a result of "", and programs that cannot calculate do so for every formula.
    static constexpr const char* kEmptyResult = "=\"\"";

    [[nodiscard]] std::uint64_t bits(std::size_t at, std::size_t length) const {
        return littleEndianAt(parts_.front(), at, length);
    }
    [[nodiscard]] int word(std::size_t at) const { return static_cast<int>(bits(at, 2)); }
    [[nodiscard]] int byte(std::size_t at) const { return static_cast<int>(bits(at, 1)); }
    [[nodiscard]] XlsStrings stringsFrom(std::size_t at) const { return {typography_, parts_, at}; }

    [[nodiscard]] Cell numberCell(double value, int style) const {
        Cell cell = Cell::ofNumber(value);
        if (style < std::ssize(styleFormats_) && dateFormats_.contains(styleFormats_[style]))
            cell.kind = Cell::Kind::Date;
        return cell;
    }

    void takeFromGlobals(XlsRecord type) {
        using Length = XlsStrings::Length;
        if (type == XlsRecord::Password) {
            refuseWorkbook();
        } else if (type == XlsRecord::CodePage) {
            typography_.codePage = word(0);
        } else if (type == XlsRecord::Font) {
            if (typography_.raisedFonts.size() == 4) // no font has this number
                typography_.raisedFonts.push_back(false);
            typography_.raisedFonts.push_back(word(8) == 1);
        } else if (type == XlsRecord::Format) {
            dateFormats_.define(word(0), stringsFrom(2).next(typography_.unicode ? Length::Word : Length::Byte));
        } else if (type == XlsRecord::Style) {
            styleFormats_.push_back(word(2));
        } else if (type == XlsRecord::SharedStrings) {
            for (XlsStrings strings = stringsFrom(8); shared_.size() < bits(4, 4) && !strings.atEnd();) {
                shared_.push_back(strings.next());
                checkTableSize(0, shared_.size());
            }
        } else if (type == XlsRecord::SheetEntry) {
            sheetAt_[bits(0, 4)] = sheets_.size();
            sheets_.push_back({{.name = stringsFrom(6).next(Length::Byte), .hidden = (byte(4) & 3) != 0}});
            checkSheetCount(sheets_.size());
        }
    }

    Cell formulaResult() {
        enum class Result : std::uint8_t { Text, Truth, Error, Empty };
        const auto result = static_cast<Result>(byte(6));
        calculated_ = calculated_ || word(12) != 0xFFFF || result != Result::Empty || bits(14, 6) != 0;
        if (word(12) != 0xFFFF)
            return numberCell(std::bit_cast<double>(bits(6, 8)), word(4));
        if (result == Result::Truth)
            return {byte(8) != 0 ? "TRUE" : "FALSE"};
        if (result == Result::Error)
            return xlsError(byte(8));
        // Text follows in a record of its own.
        return {result == Result::Empty ? kEmptyResult : "=", Cell::Kind::Formula};
    }

    void put(XlsSheet& sheet, std::pair<int, int> place, Cell cell) {
        const auto column = static_cast<std::size_t>(place.second);
        if (!admitsColumns(sheet.sheet, column + 1))
            return;
        budget_.spend(cell.text.size());
        std::vector<Cell>& cells = sheet.rows[place.first];
        if (column >= cells.size() && !cell.text.empty()) {
            checkTableSize(sheet.rows.size(), cells_ += column + 1 - cells.size());
            cells.resize(column + 1);
        }
        if (column < cells.size())
            cells[column] = std::move(cell);
    }

    /// None unless the record is that of one cell.
    std::optional<Cell> cellOf(XlsRecord type) {
        switch (type) {
        case XlsRecord::Formula:
            lastFormula_ = {word(0), word(2)};
            return formulaResult();
        case XlsRecord::TruthOrError:
            return byte(7) != 0 ? xlsError(byte(6)) : Cell{byte(6) != 0 ? "TRUE" : "FALSE"};
        case XlsRecord::Number:
            return numberCell(std::bit_cast<double>(bits(6, 8)), word(4));
        case XlsRecord::ShortNumber:
            return numberCell(shortNumber(bits(6, 4)), word(4));
        case XlsRecord::Text:
            return Cell{stringsFrom(6).next()};
        case XlsRecord::RichText:
            return Cell{stringsFrom(6).next(XlsStrings::Length::Word, XlsStrings::Runs::Behind)};
        case XlsRecord::SharedText:
            if (bits(6, 4) >= shared_.size())
                refuseWorkbook();
            return Cell{shared_[bits(6, 4)]};
        default:
            return std::nullopt;
        }
    }

    void takeFromSheet(XlsRecord type, XlsSheet& sheet) {
        const std::size_t size = parts_.front().size();
        if (std::optional<Cell> cell = cellOf(type)) {
            put(sheet, {word(0), word(2)}, std::move(*cell));
        } else if (type == XlsRecord::FormulaText) {
            put(sheet, lastFormula_, {stringsFrom(0).next()});
        } else if (type == XlsRecord::SeveralShortNumbers) {
            int column = word(2);
            for (std::size_t at = 4; at + 8 <= size; at += 6)
                put(sheet, {word(0), column++}, numberCell(shortNumber(bits(at + 2, 4)), word(at)));
        } else if (type == XlsRecord::Merged) {
            for (std::size_t at = 2; at + 8 <= size; at += 8)
                budget_.merge(sheet.sheet, {word(at + 4), word(at) + 1, word(at + 2) + 1});
        } else if (type == XlsRecord::RowInfo && (byte(12) & 0x20) != 0) {
            sheet.hiddenRows.insert(word(0));
        }
    }

    std::vector<std::string_view> parts_;
    XlsTypography typography_;
    DateFormats dateFormats_;
    std::vector<int> styleFormats_;
    std::vector<std::string> shared_;
    std::vector<XlsSheet> sheets_;
    std::map<std::uint64_t, std::size_t> sheetAt_;
    std::optional<std::size_t> sheet_;
    int depth_ = 0;
    std::size_t finished_ = 0;
    CellBudget budget_;
    std::size_t cells_ = 0;
    std::pair<int, int> lastFormula_;
    bool calculated_ = false; ///< some formula shows that the writer can calculate
};

} // namespace

Workbook parseXls(std::string_view bytes) {
    const std::string stream = workbookStream(bytes);
    const auto typeAt = [&stream](std::size_t at) { return static_cast<XlsRecord>(littleEndianAt(stream, at, 2)); };
    XlsReader reader;
    for (std::size_t at = 0; at + 4 <= stream.size() && !reader.complete();) {
        const std::size_t start = at;
        std::vector<std::string_view> parts;
        do {
            const auto length = static_cast<std::size_t>(littleEndianAt(stream, at + 2, 2));
            parts.push_back(std::string_view(stream).substr(at + 4, length));
            at += 4 + length;
        } while (at + 4 <= stream.size() && typeAt(at) == XlsRecord::Continuation);
        reader.take(typeAt(start), start, std::move(parts));
    }
    if (!reader.complete())
        refuseWorkbook();
    return reader.workbook();
}

} // namespace beplan::analysis
