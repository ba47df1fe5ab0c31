#include "core/data/table_finding.h"

#include "core/data/column_doubts.h"
#include "core/data/column_roles.h"
#include "core/data/covariates.h"
#include "core/data/number_text.h"
#include "core/data/row_filling.h"
#include "core/data/row_selection.h"
#include "core/data/sample_columns.h"
#include "core/data/vocabulary.h"
#include "core/data/wide_columns.h"
#include "core/files/cell_budget.h"

#include <algorithm>

namespace beplan::analysis {
namespace {

std::string rowExcerpt(const Row& row) {
    std::string text;
    for (const Cell& cell : row.cells)
        if (!cell.text.empty() && text.size() < 80)
            text += (text.empty() ? "" : " ") + cell.text;
    return excerpt(text);
}

bool hasDigit(const std::string& text) {
    return text.find_first_of("0123456789") != std::string::npos;
}

bool repeatsHeader(const Row& header, const Row& row) {
    for (int column = 0; column < std::ssize(header.cells); ++column)
        if (labelKey(row.at(column).text) != labelKey(header.at(column).text))
            return false;
    return true;
}

/// Whether the rows that start with # are the data, because the subjects are written #1, #2 and so on.
bool numbersWithHashes(const DataTable& table) {
    const Row* end = table.sheet->rows.data() + table.sheet->rows.size();
    const auto coded = std::count_if(table.header.last + 1, end, [](const Row& row) {
        return row.at(0).text.starts_with('#') && ordinalOf(row.at(0).text.substr(1));
    });
    return coded > 0 && std::none_of(table.header.last + 1, end, [](const Row& row) { return isNumeric(row.at(0)); });
}

void collectRows(DataTable& table) {
    const TableHeader& header = table.header;
    const bool hashes = numbersWithHashes(table);
    for (const Row& row : table.sheet->rows) {
        const auto skip = [&](const Message& reason) { table.skippedRows.push_back({row.number, reason}); };
        if (&row == header.first || &row == header.last)
            continue;
        if (&row < header.first)
            skip(Message::tr("The row stands above the header: \"%1\".").with(rowExcerpt(row)));
        else if (repeatsHeader(*header.first, row) || repeatsHeader(*header.last, row))
            skip(Message::tr("The row repeats the header."));
        else if (isComment(row) && !(hashes && ordinalOf(row.at(0).text.substr(1))))
            skip(Message::tr("The row is a comment: \"%1\".").with(rowExcerpt(row)));
        else
            table.rows.push_back(&row);
    }
}

/// Units, means and footnotes. `coded` tells that the subjects' codes have digits.
bool isRemark(const DataTable& table, const Row& row, bool coded) {
    const std::string& subject = table.text(row, ColumnRole::Subject);
    const bool hasPeriod = ordinalOf(table.text(row, ColumnRole::Period)).has_value();
    const bool placed =
        !table.text(row, ColumnRole::Treatment).empty() || !table.text(row, ColumnRole::Sequence).empty();
    if (coded && namesSummary(subject) && !(hasPeriod && placed))
        return true;
    if (hasPeriod || isSpreadsheetError(subject))
        return false;
    const bool likeCode = hasDigit(subject) && subject.find_first_of(" =") == std::string::npos && filledCells(row) > 1;
    if (likeCode || !table.text(row, ColumnRole::Treatment).empty())
        return false;
    if (table.has(ColumnRole::Treatment))
        return true;
    const bool hasNumber = std::ranges::any_of(row.cells, isNumeric);
    if (subject.empty())
        return !hasNumber || table.text(row, ColumnRole::Parameter).empty();
    return table.text(row, ColumnRole::Sequence).empty() &&
           (!hasNumber || filledCells(row) == 1 || (coded && !hasDigit(subject)));
}

void dropRemarks(DataTable& table) {
    const auto codes = std::ranges::count_if(
        table.rows, [&table](const Row* row) { return hasDigit(table.text(*row, ColumnRole::Subject)); });
    const auto names = std::ranges::count_if(table.rows, [&table](const Row* row) {
        const std::string& subject = table.text(*row, ColumnRole::Subject);
        return !subject.empty() && !hasDigit(subject) && !namesSummary(subject);
    });
    std::erase_if(table.rows, [&](const Row* row) {
        if (!isRemark(table, *row, codes > names))
            return false;
        table.skippedRows.push_back(
            {row->number, Message::tr("The row is not an observation: \"%1\".").with(rowExcerpt(*row))});
        return true;
    });
}

} // namespace

DataTable findTable(const Workbook& workbook, const ReadOptions& options) {
    DataTable table;
    table.sheet = &chooseSheet(workbook, options, table.notes);
    checkColumnCount(table.sheet->width);
    table.header = findHeader(*table.sheet, options.headerRow);
    collectRows(table);
    proposeRoles(table, options);
    findSampleColumns(table, options);
    if (!table.samples)
        findWideMetrics(table, options);
    findCovariates(table, options);
    fillMergedCells(table, options);
    if (table.has(ColumnRole::Subject))
        dropRemarks(table);
    fillEntriesWrittenOnce(table);
    applyFilters(table, options);
    spellSequences(table, options);
    settleRoles(table, options);
    askAboutUnusedColumns(table, options);
    if (table.sheet->hiddenRows > 0)
        table.notes.push_back(Message::tr("The sheet has hidden or filtered rows (%1). They were read like the others.")
                                  .with(table.sheet->hiddenRows));
    return table;
}

void checkRows(const DataTable& table) {
    if (table.rows.empty())
        throw InputError(Field::DataFile, Message::tr("There are no observations below the header in row %1. Add a "
                                                      "row for each subject and period.")
                                              .with(table.header.last->number));
    const char delimiter = table.sheet->delimiter;
    if (delimiter == 0)
        return;
    const auto usedWidth = [](const Row& row) {
        int width = static_cast<int>(row.cells.size());
        while (width > 0 && row.cells[width - 1].text.empty())
            --width;
        return width;
    };
    const int named = std::max(usedWidth(*table.header.first), usedWidth(*table.header.last));
    for (const Row* row : table.rows) {
        const int width = static_cast<int>(row->cells.size());
        // A decimal comma can also push an empty last cell over the edge.
        const bool overhangs =
            delimiter == ',' && width > table.width() && row->cells.size() != table.rows[0]->cells.size();
        if (usedWidth(*row) > named || overhangs)
            throw InputError(Field::DataFile,
                             Message::tr("Row %1 has more cells than the header. Give every column a header, and put "
                                         "quotes around numbers whose comma would split them.")
                                 .with(row->number));
        // One absent cell at the end of a table is an absent value; with more, any of them could be the one.
        const bool onlyValueAbsent = width == named - 1 && (!table.hasRole(width) || table.isMeasured(width)) &&
                                     table.hasRole(width - 1) && delimiter != ' ';
        if (width < named && !onlyValueAbsent)
            throw InputError(Field::DataFile, Message::tr("Row %1 has %2 cells, but the header has %3. Write NA "
                                                          "for each missing value.")
                                                  .with(row->number, width, named));
    }
}

} // namespace beplan::analysis
