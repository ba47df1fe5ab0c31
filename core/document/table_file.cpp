#include "core/document/table_file.h"

#include "core/document/atomic_file.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <cmath>

namespace beplan {
namespace {

std::optional<double> finiteValue(const Cell& cell) {
    return cell.value && std::isfinite(*cell.value) ? cell.value : std::nullopt;
}

QString csvField(const QString& text) {
    // Where the list separator is a semicolon, a spreadsheet starts a new cell after one, whatever the quotes.
    static const QRegularExpression kInnerFormula(R"(([;\t\r\n][\s"]*)([=+@]|-(?![0-9.]+\z)))");
    static const QRegularExpression kNeedsQuotes(R"([",;\t\r\n])");
    QString field = formulaSafe(text).replace(kInnerFormula, R"(\1'\2)");
    return field.contains(kNeedsQuotes) ? u'"' + field.replace(u'"', QStringLiteral("\"\"")) + u'"' : field;
}

QByteArray csvOf(const Table& table) {
    QString csv(QChar::ByteOrderMark); // tells Excel that the file is UTF-8
    QStringList fields;
    for (const QString& name : table.header)
        fields << csvField(name);
    if (!fields.isEmpty())
        csv += fields.join(u',') + "\r\n";
    for (const std::vector<Cell>& row : table.rows) {
        fields.clear();
        for (const Cell& cell : row) {
            const std::optional<double> value = finiteValue(cell);
            fields << (value ? QString::number(*value, 'g', 15) : csvField(cell.text));
        }
        csv += fields.join(u',') + "\r\n";
    }
    return csv.toUtf8();
}

lxw_error fillSheet(lxw_workbook* workbook, const Table& table) {
    lxw_worksheet* sheet = workbook_add_worksheet(workbook, nullptr);
    lxw_format* bold = workbook_add_format(workbook);
    if (sheet == nullptr || bold == nullptr)
        return LXW_ERROR_MEMORY_MALLOC_FAILED;
    format_set_bold(bold);
    lxw_error error = LXW_NO_ERROR;
    lxw_row_t row = 0;
    std::vector<qsizetype> widths;
    const auto writeRow = [&](const std::vector<Cell>& cells) {
        widths.resize(cells.size(), 10);
        for (std::size_t at = 0; at < cells.size() && error == LXW_NO_ERROR; ++at) {
            const Cell& cell = cells[at];
            const auto column = static_cast<lxw_col_t>(at);
            lxw_format* format = cell.emphasised ? bold : nullptr;
            const std::optional<double> value = finiteValue(cell);
            // A string cell is never evaluated, whatever it starts with.
            error = value ? worksheet_write_number(sheet, row, column, *value, format)
                          : worksheet_write_string(sheet, row, column, cell.text.toUtf8().constData(), format);
            widths[at] = std::max(widths[at], cell.text.size());
        }
        ++row;
    };
    if (!table.header.isEmpty()) {
        writeRow(headerCells(table));
        worksheet_freeze_panes(sheet, 1, 0);
    }
    for (const std::vector<Cell>& cells : table.rows)
        writeRow(cells);
    for (std::size_t at = 0; at < widths.size(); ++at) {
        const auto column = static_cast<lxw_col_t>(at);
        worksheet_set_column(sheet, column, column, std::min(60.0, 1.1 * widths[at] + 2), nullptr);
    }
    return error;
}

QByteArray xlsxOf(const Table& table) {
    // The library writes only to a named file.
    const QTemporaryDir folder;
    QFile file(folder.filePath("table.xlsx"));
    lxw_workbook* workbook = folder.isValid() ? workbook_new(file.fileName().toUtf8().constData()) : nullptr;
    if (workbook != nullptr) {
        const lxw_error filling = fillSheet(workbook, table);
        const lxw_error closing = workbook_close(workbook);
        if (filling != LXW_NO_ERROR)
            refuseOutput(Message::tr("The table does not fit a worksheet (%1). Save it as CSV.")
                             .with(std::string(lxw_strerror(filling))));
        if (closing == LXW_NO_ERROR && file.open(QIODevice::ReadOnly))
            return file.readAll();
    }
    refuseOutput(Message::tr("The workbook cannot be assembled in the temporary folder “%1”. Make room there, or save "
                             "the table as CSV.")
                     .with(QDir::toNativeSeparators(QDir::tempPath()).toStdString()));
}

} // namespace

QString formulaSafe(const QString& text) {
    static const QRegularExpression kFormula(R"(\A\s*[=+\-@])", QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression kSignedNumber(R"(\A[+\-][0-9.,]+(e[+\-]?[0-9]+)?\x{a0}?%?\z)");
    return text.contains(kFormula) && !text.contains(kSignedNumber) ? u'\'' + text : text;
}

Table rectangular(Table table) {
    auto columns = static_cast<std::size_t>(table.header.size());
    for (const std::vector<Cell>& row : table.rows)
        columns = std::max(columns, row.size());
    for (std::vector<Cell>& row : table.rows)
        row.resize(columns);
    if (!table.header.isEmpty())
        table.header.resize(static_cast<qsizetype>(columns));
    return table;
}

std::vector<Cell> headerCells(const Table& table) {
    std::vector<Cell> cells;
    for (const QString& name : table.header)
        cells.push_back({.text = name, .emphasised = true});
    return cells;
}

void exportTable(const Table& table, const QString& path) {
    const QString suffix = suffixOf(path);
    if (suffix == "csv")
        writeAtomically(path, csvOf(rectangular(table)));
    else if (suffix == "xlsx")
        writeAtomically(path, xlsxOf(rectangular(table)));
    else
        refuseOutput(Message::tr("A table cannot be saved as “%1”. End the name with .csv or .xlsx.")
                         .with(QFileInfo(path).fileName().toStdString()));
}

} // namespace beplan
