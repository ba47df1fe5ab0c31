#include "core/data/row_selection.h"

#include "core/data/header_words.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <map>
#include <set>

namespace beplan::analysis {

void applyFilters(DataTable& table, const ReadOptions& options) {
    std::map<int, std::vector<std::string>> wanted;
    for (const RowFilter& filter : options.filters) {
        const std::vector<int> named = table.columnsNamed(filter.column);
        const std::string key = labelKey(filter.value);
        if (named.size() != 1)
            table.askAboutFilter(
                Message::tr("\"%1\" does not name exactly one column. Give a position or one of these headers: %2.")
                    .with(filter.column, listed(table.titles())));
        else if (std::ranges::none_of(table.rows,
                                      [&](const Row* row) { return labelKey(row->at(named[0]).text) == key; }))
            table.askAboutFilter(Message::tr("No row has \"%1\" in the column \"%2\". Choose one of these: %3.")
                                     .with(filter.value, table.title(named[0]), listed(table.labels(named[0], 20))));
        else
            wanted[named[0]].push_back(filter.value);
    }
    for (const auto& filter : wanted) {
        const int column = filter.first;
        std::set<std::string> keys;
        for (const std::string& value : filter.second)
            keys.insert(labelKey(value));
        const Message reason =
            Message::tr("Only rows with %1 = %2 are evaluated.").with(table.title(column), listed(filter.second));
        std::erase_if(table.rows, [&](const Row* row) {
            if (keys.contains(labelKey(row->at(column).text)))
                return false;
            table.skippedRows.push_back({row->number, reason});
            return true;
        });
        table.settledColumns.push_back(column);
    }
    if (table.rows.empty() && !wanted.empty())
        table.askAboutFilter(Message::tr("No row passes all the filters. Remove one."));
}

std::optional<bool> verdictOfEntry(std::string_view entry) {
    const std::string word = bareWord(entry);
    if (isOneOf(word, "exclude excluded excl omit omitted drop dropped ausgeschlossen ausschluss excluido excluir"))
        return true;
    if (isOneOf(word, "include included incl keep use ok valid evaluable completed eingeschlossen incluido incluir"))
        return false;
    return std::nullopt;
}

RowFlag::RowFlag(const DataTable& table, int column)
    : column_(column), marksKept_(marksRowsToKeep(table.title(column))) {
    if (!marksKept_)
        return;
    // Under "Include", either the rows to keep are marked or, with a "no", only the others.
    const std::vector<std::string> entries = table.labels(column, 10);
    blankKeeps_ = !entries.empty() && std::ranges::all_of(entries, [](const std::string& entry) {
        return yesOrNo(entry) == false || verdictOfEntry(entry) == true;
    });
}

bool RowFlag::leavesOut(const Row& row) const {
    const std::string& entry = row.at(column_).text;
    if (meansMissing(entry))
        return !blankKeeps_;
    if (const auto verdict = verdictOfEntry(entry))
        return *verdict;
    // Any other word, such as a reason, is a mark.
    return yesOrNo(entry).value_or(true) != marksKept_;
}

void RowFlag::check(DataTable& table) const {
    const auto unclear = std::ranges::find_if(table.rows, [this](const Row* row) {
        const Cell& cell = row->at(column_);
        return cell.kind == Cell::Kind::Formula || isSpreadsheetError(cell.text) ||
               (marksKept_ && !meansMissing(cell.text) && !yesOrNo(cell.text) && !verdictOfEntry(cell.text));
    });
    if (unclear != table.rows.end())
        table.ask(
            ColumnRole::Exclude,
            Message::tr("The flag \"%1\" is \"%2\" in row %3. Write Y or N, or say that there is no column of flags.")
                .with(table.title(column_), excerpt((*unclear)->at(column_).text), (*unclear)->number));
    else if (!table.rows.empty() && std::ranges::all_of(table.rows, [this](const Row* row) { return leavesOut(*row); }))
        table.ask(
            ColumnRole::Exclude,
            Message::tr("The flag \"%1\" excludes every row. Choose another column of flags, or say that there is "
                        "none.")
                .with(table.title(column_)));
}

} // namespace beplan::analysis
