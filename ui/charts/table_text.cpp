#include "ui/charts/table_text.h"

#include "ui/charts/plain_text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace beplan::ui {
namespace {

QString tabSeparated(QStringList fields) {
    for (QString& field : fields) {
        field = field.simplified();
        // A spreadsheet strips opening quotes, and would then read what they enclose.
        if (field.startsWith(u'"'))
            field = u'"' + field.replace(u'"', QStringLiteral("\"\"")) + u'"';
    }
    return fields.join(u'\t') + u'\n';
}

} // namespace

bool isNumericColumn(const Table& table, std::size_t column) {
    int balance = 0;
    for (const std::vector<Cell>& row : table.rows) {
        if (column < row.size() && !row[column].text.isEmpty())
            balance += row[column].value || row[column].text.front().isDigit() ? 1 : -1;
    }
    return balance > 0;
}

QString htmlRows(const Table& table, const QString& wordAttributes) {
    QStringList alignments;
    const std::size_t columns = table.rows.empty() ? table.header.size() : table.rows.front().size();
    for (std::size_t column = 0; column < columns; ++column)
        alignments << (isNumericColumn(table, column) ? R"( style="text-align:right")" : "");
    const auto content = [](const QString& text) { return escapeMarkup(text).replace(u'\n', "<br/>"); };
    QString html;
    if (!table.header.isEmpty()) {
        html += "<thead><tr>";
        for (qsizetype column = 0; column < table.header.size(); ++column)
            html += "<th" + alignments[column] + u'>' + content(table.header[column]) + "</th>";
        html += "</tr></thead>\n";
    }
    html += "<tbody>\n";
    for (const std::vector<Cell>& row : table.rows) {
        html += "<tr>";
        for (qsizetype column = 0; column < alignments.size(); ++column) {
            const Cell& cell = row[column];
            const QString note = cell.note.isEmpty() ? QString() : " title=\"" + escapeMarkup(cell.note) + u'"';
            html += "<td" + alignments[column] + note + (cell.value ? QString() : wordAttributes) + u'>' +
                    (cell.emphasised ? "<strong>" + content(cell.text) + "</strong>" : content(cell.text)) + "</td>";
        }
        html += "</tr>\n";
    }
    return html + "</tbody>";
}

void copyTable(const Table& table) {
    Table safe = rectangular(table);
    for (QString& name : safe.header)
        name = formulaSafe(name.simplified());
    QString text = safe.header.isEmpty() ? QString() : tabSeparated(safe.header);
    for (std::vector<Cell>& row : safe.rows) {
        QStringList fields;
        for (Cell& cell : row) {
            cell.text = formulaSafe(cell.text.contains(u'\n') ? cell.text.simplified() : cell.text);
            fields << cell.text;
        }
        text += tabSeparated(fields);
    }
    auto* data = new QMimeData;
    data->setText(text);
    // Excel would turn "12/24" into a date, unless it is told that the cell holds text.
    data->setHtml(R"(<html><head><meta charset="utf-8"/><style>.words { mso-number-format: "\@" }</style></head><body>)"
                  R"(<table border="1" cellspacing="0" cellpadding="3" style="border-collapse:collapse">)" +
                  htmlRows(safe, R"( class="words")") + "</table></body></html>");
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace beplan::ui
