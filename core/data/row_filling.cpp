#include "core/data/row_filling.h"

#include "core/data/header_words.h"
#include "core/data/vocabulary.h"
#include "core/files/cell_budget.h"
#include "core/files/text_encoding.h"

#include <algorithm>
#include <sstream>
#include <unordered_map>
#include <unordered_set>

namespace beplan::analysis {
namespace {

/// Changes the table's rows by way of copies, within the limits on a file's size.
class RowEditor {
public:
    explicit RowEditor(DataTable& table) : table_(table), copies_(table.rows.size()) {}

    void set(std::size_t index, int column, const Cell& cell) {
        const std::size_t width = std::max(table_.rows[index]->cells.size(), static_cast<std::size_t>(column) + 1);
        Row*& copy = copies_[index];
        checkTableSize(0, cells_ += width - (copy != nullptr ? copy->cells.size() : 0));
        budget_.spend(cell.text.size());
        if (copy == nullptr)
            table_.rows[index] = copy = &table_.completedRows.emplace_back(*table_.rows[index]);
        copy->cells.resize(width);
        copy->cells[column] = cell;
    }

private:
    DataTable& table_;
    std::vector<Row*> copies_;
    CellBudget budget_;
    std::size_t cells_ = 0;
};

/// Whether the column starts with an entry, has many gaps, and never repeats the entry before.
bool isWrittenOnce(const DataTable& table, int column, bool mayRecur) {
    std::unordered_set<std::string> seen;
    std::size_t entries = 0;
    for (const Row* row : table.rows) {
        const std::string& text = row->at(column).text;
        if (text.empty() && entries == 0)
            return false;
        if (text.empty())
            continue;
        if (seen.contains(labelKey(text)))
            return false;
        if (mayRecur)
            seen.clear();
        seen.insert(labelKey(text));
        ++entries;
    }
    return 3 * entries <= 2 * table.rows.size();
}

void fillDown(DataTable& table, RowEditor& editor, int column) {
    for (std::size_t index = 1; index < table.rows.size(); ++index)
        if (table.rows[index]->at(column).text.empty())
            editor.set(index, column, table.rows[index - 1]->at(column));
}

/// An entry that holds for a whole subject may stand in any one of its rows.
void fillWithinSubjects(DataTable& table, RowEditor& editor, int column) {
    if (std::ranges::none_of(table.rows, [column](const Row* row) { return row->at(column).text.empty(); }))
        return;
    std::unordered_map<std::string, Cell> entries;
    for (const Row* row : table.rows)
        if (!row->at(column).text.empty() && !table.text(*row, ColumnRole::Subject).empty())
            entries.try_emplace(labelKey(table.text(*row, ColumnRole::Subject)), row->at(column));
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        const Row& row = *table.rows[index];
        if (const auto entry = entries.find(labelKey(table.text(row, ColumnRole::Subject)));
            row.at(column).text.empty() && entry != entries.end())
            editor.set(index, column, entry->second);
    }
}

} // namespace

void fillMergedCells(DataTable& table, const ReadOptions& options) {
    if (table.sheet->merged.empty())
        return;
    if (!std::ranges::is_sorted(table.rows, {}, &Row::number))
        refuseWorkbook();
    std::vector<bool> describes;
    describes.reserve(table.header.columns.size());
    for (int column = 0; column < table.width(); ++column)
        describes.push_back(!table.isMeasured(column) && (table.hasRole(column) || hintOfHeader(table.title(column)) ||
                                                          !table.holdsNumbers(column)));
    for (const RowFilter& filter : options.filters)
        for (const int column : table.columnsNamed(filter.column))
            describes[column] = true;
    std::vector<MergedCells> ranges = table.sheet->merged;
    std::ranges::sort(ranges, {}, [](const MergedCells& range) { return std::pair(range.column, range.firstRow); });
    RowEditor editor(table);
    MergedCells previous{.column = kNoColumn};
    for (const MergedCells& range : ranges) {
        const bool overlaps = range.column == previous.column && range.firstRow <= previous.lastRow;
        if (range.column >= table.width() || !describes[range.column] || overlaps)
            continue;
        previous = range;
        const auto first = std::ranges::lower_bound(table.rows, range.firstRow, {}, &Row::number);
        if (first == table.rows.end() || (*first)->number != range.firstRow)
            continue;
        const Cell entry = (*first)->at(range.column);
        for (auto row = first + 1; row != table.rows.end() && (*row)->number <= range.lastRow; ++row)
            editor.set(static_cast<std::size_t>(row - table.rows.begin()), range.column, entry);
    }
}

void fillEntriesWrittenOnce(DataTable& table) {
    RowEditor editor(table);
    for (int column = 0; column < table.width(); ++column) {
        const auto is = [&](ColumnRole role) { return table.columns[role] == column; };
        const bool describes = table.hasRole(column) ? !table.isMeasured(column) && !is(ColumnRole::Exclude)
                                                     : isAnalyteHeader(table.title(column));
        // Each parameter has its own rows, so in such a table the blocks of the other columns recur.
        const bool mayRecur =
            is(ColumnRole::Subject) || (table.has(ColumnRole::Parameter) && !is(ColumnRole::Sequence));
        if (describes && isWrittenOnce(table, column, mayRecur))
            fillDown(table, editor, column);
    }
    for (const ColumnRole role : {ColumnRole::Sequence, ColumnRole::Stage, ColumnRole::Group})
        if (table.has(role))
            fillWithinSubjects(table, editor, table.columns[role]);
}

void spellSequences(DataTable& table, const ReadOptions& options) {
    std::unordered_map<std::string, Cell> spellings;
    std::string pairs = options.sequenceCodes;
    std::ranges::replace(pairs, ',', ';');
    std::istringstream items(pairs);
    for (std::string item; std::getline(items, item, ';');) {
        const std::size_t sign = item.find('=');
        if (sign != std::string::npos && table.has(ColumnRole::Sequence))
            spellings[labelKey(tidied(item.substr(0, sign)))] = {tidied(item.substr(sign + 1))};
        else if (!tidied(item).empty())
            table.ask(ColumnRole::Sequence,
                      Message::tr("Choose the sequences' column, and write what its codes stand for as 1=RT; 2=TR."));
    }
    RowEditor editor(table);
    for (std::size_t index = 0; index < table.rows.size() && !spellings.empty(); ++index)
        if (const auto spelled = spellings.find(labelKey(table.text(*table.rows[index], ColumnRole::Sequence)));
            spelled != spellings.end())
            editor.set(index, table.columns[ColumnRole::Sequence], spelled->second);
}

} // namespace beplan::analysis
