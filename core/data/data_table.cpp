#include "core/data/data_table.h"

#include "core/data/number_text.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace beplan::analysis {

std::vector<std::string> DataTable::titles() const {
    std::vector<std::string> all;
    for (const ColumnHeader& column : header.columns)
        all.push_back(column.title);
    return all;
}

bool DataTable::hasRole(int column) const {
    return std::ranges::count(columns.values, column) > 0;
}

bool DataTable::isMeasured(int column) const {
    return column == columns[ColumnRole::Value] || column == columns[ColumnRole::Predose] ||
           column == columns[ColumnRole::Baseline] || column == columns[ColumnRole::Time] ||
           column == columns[ColumnRole::ActualTime];
}

bool DataTable::isUsed(int column) const {
    const auto inSlot = [column](const Slot& slot) { return slot.column == column || slot.companion == column; };
    return hasRole(column) || std::ranges::count(settledColumns, column) > 0 ||
           std::ranges::any_of(wide,
                               [&](const WideMetric& metric) { return std::ranges::any_of(metric.spread, inSlot); });
}

std::vector<std::string> DataTable::labels(int column, std::size_t most) const {
    std::vector<std::string> distinct;
    std::unordered_set<std::string> seen;
    for (auto row = rows.begin(); row != rows.end() && distinct.size() < most; ++row)
        if (const std::string& label = (*row)->at(column).text;
            !meansMissing(label) && seen.insert(labelKey(label)).second)
            distinct.push_back(label);
    return distinct;
}

std::vector<int> DataTable::columnsNamed(const std::string& name) const {
    const std::string key = labelKey(name);
    std::vector<int> named;
    std::vector<int> positioned;
    for (int column = 0; column < width(); ++column) {
        if (labelKey(title(column)) == key || labelKey(header.columns[column].full) == key)
            named.push_back(column);
        if (std::to_string(column + 1) == name)
            positioned.push_back(column);
    }
    return named.empty() ? positioned : named;
}

bool DataTable::holdsNumbers(int column) const {
    int numbers = 0;
    int others = 0;
    for (auto row = rows.begin(); row != rows.end() && numbers + others < 50; ++row)
        if (const Cell& cell = (*row)->at(column); !meansNoValue(cell.text) && !isSpreadsheetError(cell.text))
            ++(isNumeric(cell) || cell.kind == Cell::Kind::Formula || cell.text.starts_with('=') ? numbers : others);
    return numbers > others;
}

bool DataTable::determines(int from, int to) const {
    std::unordered_map<std::string, std::string> images;
    return from != kNoColumn && to != kNoColumn && std::ranges::all_of(rows, [&](const Row* row) {
               if (meansMissing(row->at(from).text) || meansMissing(row->at(to).text))
                   return true;
               const std::string image = labelKey(row->at(to).text);
               return images.try_emplace(labelKey(row->at(from).text), image).first->second == image;
           });
}

void DataTable::ask(ColumnRole role, const Message& question) {
    questions.emplace_back(Field::DataColumns, question);
    doubtfulRoles.push_back(role);
}

bool DataTable::equivalent(int first, int second) const {
    return determines(first, second) && determines(second, first);
}

} // namespace beplan::analysis
