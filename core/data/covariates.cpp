#include "core/data/covariates.h"

#include "core/data/metric_records.h"
#include "core/data/number_text.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace beplan::analysis {

namespace {

constexpr std::size_t kMostLevels = 20;

/// A row for each subject that has a value.
using SubjectRows = std::vector<std::pair<Subject*, const Row*>>;

void addMeasured(const SubjectRows& rows, int column, const ReadOptions& options) {
    std::vector<ValueCell> cells;
    for (const auto& [subject, row] : rows)
        cells.push_back({&row->at(column), row->number});
    const DecimalMark mark = options.decimalMark ? *options.decimalMark : detectDecimalMark(cells);
    std::vector<double> values;
    values.reserve(cells.size());
    for (const ValueCell& value : cells)
        values.push_back(valueIn(*value.cell, value.row, mark));
    const double mean = std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
    for (std::size_t at = 0; at < rows.size(); ++at)
        rows[at].first->covariates.push_back(values[at] - mean);
}

void addCategory(const DataTable& table, const SubjectRows& rows, int column) {
    const std::vector<std::string> levels = table.labels(column, kMostLevels + 1);
    if (levels.size() > kMostLevels)
        throw InputError(
            kCovariatesField,
            Message::tr(
                "The covariate \"%1\" is neither a number nor one of at most %2 categories. Correct its column.")
                .with(table.title(column), static_cast<int>(kMostLevels)));
    // The levels weigh equally in the means.
    for (const auto& [subject, row] : rows)
        for (std::size_t level = 1; level < levels.size(); ++level)
            subject->covariates.push_back((labelKey(row->at(column).text) == labelKey(levels[level]) ? 1 : 0) -
                                          1 / static_cast<double>(levels.size()));
}

} // namespace

void findCovariates(DataTable& table, const ReadOptions& options) {
    for (const std::string& name : options.expected.covariates) {
        const std::vector<std::size_t> found = matchesOf(name, table.titles());
        if (found.size() != 1 || table.hasRole(static_cast<int>(found.front()))) {
            table.questions.emplace_back(
                kCovariatesField, Message::tr("The covariate \"%1\" is not a column of its own. Name one of these: %2.")
                                      .with(name, listed(table.titles())));
            continue;
        }
        table.covariates.push_back(static_cast<int>(found.front()));
        table.settledColumns.push_back(table.covariates.back());
    }
}

void readCovariates(const DataTable& table, const ReadOptions& options, std::vector<Subject>& subjects) {
    if (table.covariates.empty())
        return;
    std::unordered_map<std::string, const Row*> rowOfSubject;
    for (const Row* row : table.rows)
        rowOfSubject.try_emplace(labelKey(table.text(*row, ColumnRole::Subject)), row);
    SubjectRows rows;
    for (Subject& subject : subjects)
        if (!subject.observations.empty() || !subject.further.empty())
            rows.emplace_back(&subject, rowOfSubject.at(labelKey(subject.id)));
    for (const int column : table.covariates) {
        for (const auto& [subject, row] : rows)
            if (meansNoValue(row->at(column).text))
                throw InputError(
                    Field::DataFile,
                    Message::tr("The covariate \"%1\" is missing in row %2. Fill it in, or exclude that subject.")
                        .with(table.title(column), row->number));
        if (table.holdsNumbers(column))
            addMeasured(rows, column, options);
        else
            addCategory(table, rows, column);
    }
}

} // namespace beplan::analysis
