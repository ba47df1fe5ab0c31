#include "core/data/data_table.h"

#include "core/data/vocabulary.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <set>

namespace beplan::analysis {
namespace {

constexpr std::size_t kHeaderSearchRows = 200;

bool isComment(const Row& row) {
    const std::string& first = row.at(0).text;
    return (first.starts_with('#') && !meansMissing(first)) || first.starts_with("//");
}

int filledCells(const Row& row) {
    return static_cast<int>(
        std::count_if(row.cells.begin(), row.cells.end(), [](const Cell& cell) { return !cell.text.empty(); }));
}

std::string rowExcerpt(const Row& row) {
    std::string text;
    for (const Cell& cell : row.cells)
        if (!cell.text.empty() && text.size() < 80)
            text += (text.empty() ? "" : " ") + cell.text;
    return excerpt(text);
}

/// The row that names the most roles, and at least two.
const Row* recognisedHeader(const Sheet& sheet) {
    const Row* best = nullptr;
    std::size_t bestScore = 3;
    for (std::size_t index = 0; index < std::min(sheet.rows.size(), kHeaderSearchRows); ++index) {
        const Row& row = sheet.rows[index];
        std::set<ColumnRole> roles;
        for (const Cell& cell : row.cells)
            if (const auto role = roleOfHeader(cell.text))
                roles.insert(*role);
        if (const std::size_t score = 2 * roles.size() + (isComment(row) ? 0 : 1); score > bestScore) {
            best = &row;
            bestScore = score;
        }
    }
    return best;
}

const Row& chooseHeader(const Sheet& sheet, std::optional<int> number) {
    if (!number)
        if (const Row* header = recognisedHeader(sheet))
            return *header;
    for (const Row& row : sheet.rows)
        if (number ? row.number == *number : filledCells(row) >= 3 && !isComment(row))
            return row;
    if (number)
        throw InputError(Field::DataColumns,
                         Message::tr("Row %1 is empty. Choose the row that holds the headers.").with(*number));
    throw InputError(Field::DataFile, Message::tr("No table was found. The data need a header row and at least the "
                                                  "columns Subject, Treatment and one metric."));
}

const Sheet& chooseSheet(const Workbook& workbook, const ReadOptions& options, std::vector<Message>& notes) {
    std::vector<const Sheet*> candidates;
    std::vector<std::string> names;
    for (const Sheet& sheet : workbook) {
        if (sheet.rows.empty())
            continue;
        names.push_back(sheet.name);
        if (options.sheet && labelKey(sheet.name) == labelKey(*options.sheet))
            return sheet;
        candidates.push_back(&sheet);
    }
    if (candidates.empty())
        throw InputError(Field::DataFile, Message::tr("There are no data. Choose a file or paste cells that hold the "
                                                      "subjects' values."));
    if (options.sheet && candidates[0]->delimiter != 0)
        throw InputError(Field::DataSheet, Message::tr("A text file has no sheets. Leave the sheet unset."));
    if (options.sheet)
        throw InputError(Field::DataSheet, Message::tr("There is no sheet \"%1\" with data. Choose one of these: %2.")
                                               .with(*options.sheet, listed(names)));
    if (candidates.size() == 1)
        return *candidates[0];
    std::erase_if(candidates, [](const Sheet* sheet) { return recognisedHeader(*sheet) == nullptr; });
    if (candidates.size() != 1)
        throw InputError(Field::DataSheet,
                         Message::tr("The file has several sheets. Choose one of these: %1.").with(listed(names)));
    notes.push_back(
        Message::tr("The sheet \"%1\" was read; no other has the headers of subject data.").with(candidates[0]->name));
    return *candidates[0];
}

bool sameEntries(const DataTable& table, int first, int second) {
    return std::all_of(table.sheet->rows.begin(), table.sheet->rows.end(), [&](const Row& row) {
        return &row <= table.header || row.at(first).text == row.at(second).text;
    });
}

void mapColumns(DataTable& table, const ReadOptions& options) {
    const auto complain = [&table](const Message& problem) {
        if (!table.columnProblem)
            table.columnProblem = problem;
    };
    std::vector<std::string> headers;
    for (const Cell& cell : table.header->cells)
        headers.push_back(cell.text);
    table.columns.values.fill(kNoColumn);
    for (const ColumnRole role : kColumnRoles) {
        const std::string name = options.columns[role].value_or("");
        if (name.empty())
            continue;
        const std::vector<int> named = table.columnsNamed(name);
        if (named.size() != 1)
            complain(
                Message::tr("\"%1\" does not name exactly one column. Give a position or one of these headers: %2.")
                    .with(name, listed(headers)));
        else if (table.hasRole(named[0]))
            complain(Message::tr("The column \"%1\" was given two meanings. Give it one.").with(name));
        else
            table.columns[role] = named[0];
    }
    for (int column = 0; column < std::ssize(headers); ++column) {
        const auto role = roleOfHeader(headers[column]);
        if (!role || options.columns[*role] || table.hasRole(column))
            continue;
        if (!table.has(*role))
            table.columns[*role] = column;
        else if (!sameEntries(table, table.columns[*role], column))
            complain(Message::tr("The columns \"%1\" and \"%2\" may mean the same. Choose the one to use.")
                         .with(headers[table.columns[*role]], headers[column]));
    }
    if (!table.has(ColumnRole::Subject))
        complain(Message::tr("No column is headed Subject. Choose the subjects' column from these: %1.")
                     .with(listed(headers)));
    if (!table.has(ColumnRole::Treatment))
        complain(Message::tr("No column is headed Treatment. Choose the treatments' column from these: %1.")
                     .with(listed(headers)));
}

/// Units, means and footnotes have neither a treatment nor a period, and nothing like a subject's code.
bool isRemark(const DataTable& table, const Row& row) {
    const std::string& subject = table.text(row, ColumnRole::Subject);
    const bool likeCode = subject.find_first_of("0123456789") != std::string::npos &&
                          subject.find_first_of(" =") == std::string::npos && filledCells(row) > 1;
    return !likeCode && table.text(row, ColumnRole::Treatment).empty() &&
           !ordinalOf(table.text(row, ColumnRole::Period));
}

bool repeatsHeader(const DataTable& table, const Row& row) {
    for (int column = 0; column < std::ssize(table.header->cells); ++column)
        if (labelKey(row.at(column).text) != labelKey(table.header->at(column).text))
            return false;
    return true;
}

void sortRows(DataTable& table) {
    for (const Row& row : table.sheet->rows) {
        const auto skip = [&](const Message& reason) { table.skippedRows.push_back({row.number, reason}); };
        if (&row == table.header)
            continue;
        if (&row < table.header)
            skip(Message::tr("The row stands above the header: \"%1\".").with(rowExcerpt(row)));
        else if (repeatsHeader(table, row))
            skip(Message::tr("The row repeats the header."));
        else if (isComment(row))
            skip(Message::tr("The row is a comment: \"%1\".").with(rowExcerpt(row)));
        else if (!table.columnProblem && isRemark(table, row))
            skip(Message::tr("The row is not an observation: \"%1\".").with(rowExcerpt(row)));
        else
            table.rows.push_back(&row);
    }
}

} // namespace

bool DataTable::hasRole(int column) const {
    return std::find(columns.values.begin(), columns.values.end(), column) != columns.values.end();
}

std::vector<std::string> DataTable::labels(ColumnRole role) const {
    std::vector<std::string> distinct;
    std::set<std::string> seen;
    for (const Row* row : rows)
        if (const std::string& label = text(*row, role); !meansMissing(label) && seen.insert(labelKey(label)).second)
            distinct.push_back(label);
    return distinct;
}

std::vector<int> DataTable::columnsNamed(const std::string& name) const {
    std::vector<int> named;
    std::vector<int> positioned;
    for (int column = 0; column < std::ssize(header->cells); ++column) {
        if (labelKey(header->at(column).text) == labelKey(name))
            named.push_back(column);
        if (std::to_string(column + 1) == name)
            positioned.push_back(column);
    }
    return named.empty() ? positioned : named;
}

DataTable findTable(const Workbook& workbook, const ReadOptions& options) {
    DataTable table;
    table.sheet = &chooseSheet(workbook, options, table.notes);
    table.header = &chooseHeader(*table.sheet, options.headerRow);
    mapColumns(table, options);
    sortRows(table);
    if (table.sheet->hiddenRows > 0)
        table.notes.push_back(Message::tr("The sheet has hidden or filtered rows (%1). They were read like the others.")
                                  .with(table.sheet->hiddenRows));
    return table;
}

void checkRowWidths(const DataTable& table) {
    const char delimiter = table.sheet->delimiter;
    if (delimiter == 0)
        return;
    const auto usedWidth = [](const Row& row) {
        int width = static_cast<int>(row.cells.size());
        while (width > 0 && row.cells[width - 1].text.empty())
            --width;
        return width;
    };
    const int named = usedWidth(*table.header);
    for (const Row* row : table.rows) {
        const int width = static_cast<int>(row->cells.size());
        // A decimal comma can also push an empty last cell over the edge.
        const bool overhangs = delimiter == ',' && width > std::ssize(table.header->cells) &&
                               row->cells.size() != table.rows[0]->cells.size();
        if (usedWidth(*row) > named || overhangs)
            throw InputError(Field::DataFile,
                             Message::tr("Row %1 has more cells than the header. Give every column a header, and put "
                                         "quotes around numbers whose comma would split them.")
                                 .with(row->number));
        // One absent cell at the end of a table is an absent value; with more, any of them could be the one.
        const bool onlyValueAbsent =
            width == named - 1 && !table.hasRole(width) && table.hasRole(width - 1) && delimiter != ' ';
        if (width < named && !onlyValueAbsent)
            throw InputError(Field::DataFile, Message::tr("Row %1 has %2 cells, but the header has %3. Write NA "
                                                          "for each missing value.")
                                                  .with(row->number, width, named));
    }
}

} // namespace beplan::analysis
