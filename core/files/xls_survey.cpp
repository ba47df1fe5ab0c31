#include "core/files/xls_survey.h"

#include "core/files/cell_budget.h"
#include "core/files/compound_file.h"
#include "core/files/date_formats.h"
#include "core/files/text_encoding.h"

#include <bit>

namespace beplan::analysis {
namespace {

enum class XlsRecord : std::uint16_t {
    Formula = 0x0006,
    End = 0x000A,
    Password = 0x002F,
    SheetEntry = 0x0085,
    SeveralShortNumbers = 0x00BD,
    Style = 0x00E0,
    Merged = 0x00E5,
    Dimensions = 0x0200,
    Number = 0x0203,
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

class XlsSurveyor {
public:
    void take(XlsRecord type, std::size_t offset, std::string_view record) {
        record_ = record;
        if (type == XlsRecord::Begin) {
            if (offset == 0)
                unicode_ = word(0) >= 0x0600;
            if (depth_++ == 0)
                sheet_ = sheetAt_.contains(offset) ? sheetAt_[offset] : -1;
        } else if (type == XlsRecord::End) {
            --depth_;
            finished_ += depth_ == 0 && sheet_ >= 0 ? 1 : 0;
        } else if (type == XlsRecord::Dimensions) {
            const std::size_t rows = littleEndianAt(record_, unicode_ ? 4 : 2, unicode_ ? 4 : 2);
            claimedCells_ += rows * static_cast<std::size_t>(word(unicode_ ? 10 : 6));
            checkTableSize(rows, claimedCells_);
        } else if (depth_ == 1 && sheet_ >= 0) {
            takeFromSheet(type, sheets[sheet_]);
        } else if (depth_ == 1) {
            takeFromGlobals(type);
        }
    }

    [[nodiscard]] bool between() const { return depth_ <= 0; }
    [[nodiscard]] bool complete() const { return !sheets.empty() && finished_ == sheets.size(); }

    std::vector<XlsSheetSurvey> sheets;

private:
    [[nodiscard]] int word(std::size_t at) const { return static_cast<int>(littleEndianAt(record_, at, 2)); }
    [[nodiscard]] int byte(std::size_t at) const { return static_cast<int>(littleEndianAt(record_, at, 1)); }

    /// The rest of the record as text; in Excel 97 and later its first byte tells the characters' width.
    [[nodiscard]] std::string textFrom(std::size_t at) const {
        const bool wide = unicode_ && at < record_.size() && (byte(at) & 1) != 0;
        const std::string_view text = record_.substr(std::min(at + (unicode_ ? 1 : 0), record_.size()));
        return tidied(wide ? fromUtf16(text, false) : decodeNarrowText(text));
    }

    [[nodiscard]] bool showsDate(int style) const {
        return style < std::ssize(styleFormats_) && dateFormats_.contains(styleFormats_[style]);
    }

    void takeFromGlobals(XlsRecord type) {
        if (type == XlsRecord::Password) {
            refuseWorkbook();
        } else if (type == XlsRecord::Format) {
            dateFormats_.define(word(0), textFrom(unicode_ ? 4 : 3));
        } else if (type == XlsRecord::Style) {
            styleFormats_.push_back(word(2));
        } else if (type == XlsRecord::SheetEntry) {
            sheetAt_[littleEndianAt(record_, 0, 4)] = static_cast<int>(sheets.size());
            sheets.emplace_back();
            checkSheetCount(sheets.size());
        }
    }

    [[nodiscard]] Cell formulaResult() const {
        if (word(12) != 0xFFFF) {
            Cell cell = Cell::ofNumber(std::bit_cast<double>(littleEndianAt(record_, 6, 8)));
            cell.kind = showsDate(word(4)) ? Cell::Kind::Date : cell.kind;
            return cell;
        }
        // Programs that cannot calculate save "empty text", which Excel itself gives for a result of "".
        const bool calculated = littleEndianAt(record_, 16, 4) != 0 || (word(14) & 3) != 0;
        switch (byte(6)) {
        case 1:
            return {byte(8) != 0 ? "TRUE" : "FALSE"};
        case 2:
            return xlsError(byte(8));
        default:
            return byte(6) == 3 && calculated ? Cell{} : Cell{"=", Cell::Kind::Formula};
        }
    }

    void takeNumber(XlsSheetSurvey& sheet, int column, int style) const {
        if (showsDate(style))
            sheet.cells[{word(0), column}] = {"date", Cell::Kind::Date};
        else
            ++sheet.constants;
    }

    void takeFromSheet(XlsRecord type, XlsSheetSurvey& sheet) {
        if (type == XlsRecord::Formula) {
            lastFormula_ = {word(0), word(2)};
            sheet.cells[lastFormula_] = formulaResult();
        } else if (type == XlsRecord::FormulaText) {
            sheet.cells[lastFormula_] = {textFrom(2)};
        } else if (type == XlsRecord::TruthOrError) {
            sheet.cells[{word(0), word(2)}] = byte(7) != 0 ? xlsError(byte(6)) : Cell{byte(6) != 0 ? "TRUE" : "FALSE"};
        } else if (type == XlsRecord::Number || type == XlsRecord::ShortNumber) {
            takeNumber(sheet, word(2), word(4));
        } else if (type == XlsRecord::SeveralShortNumbers) {
            int column = word(2);
            for (std::size_t at = 4; at + 8 <= record_.size(); at += 6)
                takeNumber(sheet, column++, word(at));
        } else if (type == XlsRecord::Merged) {
            for (std::size_t at = 2; at + 8 <= record_.size(); at += 8)
                sheet.merged.push_back({word(at + 4), word(at) + 1, word(at + 2) + 1});
        } else if (type == XlsRecord::RowInfo && (byte(12) & 0x20) != 0) {
            sheet.hiddenRows.push_back(word(0));
        }
    }

    std::string_view record_;
    bool unicode_ = true;
    int depth_ = 0;
    int sheet_ = -1;
    std::size_t finished_ = 0;
    std::size_t claimedCells_ = 0;
    std::map<std::uint64_t, int> sheetAt_;
    DateFormats dateFormats_;
    std::vector<int> styleFormats_;
    std::pair<int, int> lastFormula_;
};

} // namespace

std::vector<XlsSheetSurvey> surveyXls(std::string_view bytes) {
    const std::string stream = workbookStream(bytes);
    XlsSurveyor surveyor;
    for (std::size_t at = 0; at + 4 <= stream.size() && !(surveyor.between() && surveyor.complete());) {
        const auto length = static_cast<std::size_t>(littleEndianAt(stream, at + 2, 2));
        surveyor.take(static_cast<XlsRecord>(littleEndianAt(stream, at, 2)), at,
                      std::string_view(stream).substr(at + 4, length));
        at += 4 + length;
    }
    if (!surveyor.complete())
        refuseWorkbook();
    return std::move(surveyor.sheets);
}

} // namespace beplan::analysis
