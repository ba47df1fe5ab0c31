#include "core/data/metric_values.h"

#include "core/data/number_text.h"
#include "core/data/vocabulary.h"
#include "core/input/input_error.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace beplan::analysis {
namespace {

/// No logarithm of a concentration or an area is further from zero than this.
constexpr double kLargestPlausibleLog = 16;
/// Logarithms, taken for raw values, vary less than any pharmacokinetic metric does among subjects.
constexpr double kSuspectSpread = 0.15;
constexpr double kLargestLog = 700;

bool holdsNumbers(const DataTable& table, int column) {
    int numbers = 0;
    int others = 0;
    for (auto row = table.rows.begin(); row != table.rows.end() && numbers + others < 50; ++row)
        if (const Cell& cell = (*row)->at(column); !meansMissing(cell.text))
            ++(numberIn(cell, DecimalMark::Point) || numberIn(cell, DecimalMark::Comma) ? numbers : others);
    return numbers > others;
}

std::vector<int> numberColumns(const DataTable& table) {
    std::vector<int> columns;
    for (int column = 0; column < std::ssize(table.header->cells); ++column) {
        const std::string& header = table.header->at(column).text;
        if (!table.hasRole(column) && !isBookkeepingHeader(header) && !roleOfHeader(header) &&
            holdsNumbers(table, column))
            columns.push_back(column);
    }
    return columns;
}

int parameterValueColumn(const DataTable& table) {
    std::vector<int> columns = numberColumns(table);
    if (columns.size() > 1)
        std::erase_if(columns, [&table](int column) { return !isValueHeader(table.header->at(column).text); });
    if (columns.size() != 1)
        throw InputError(Field::DataColumns, Message::tr("It is unclear which column holds the parameters' values. "
                                                         "Give that column, and no other, the header Value."));
    return columns[0];
}

double spreadOfLogs(const std::vector<double>& values) {
    double sum = 0;
    double squares = 0;
    for (const double value : values) {
        const double deviation = std::log(value) - std::log(values[0]);
        sum += deviation;
        squares += deviation * deviation;
    }
    const auto count = static_cast<double>(values.size());
    return std::sqrt(std::max(0.0, squares - sum * sum / count) / count);
}

/// Throws if values that nobody declared raw may be logarithms.
void checkValuesLookRaw(const Metric& metric, const std::vector<const Row*>& rows, const std::vector<double>& values,
                        std::vector<Message>& notes) {
    if (namesLogarithm(metric.name))
        throw InputError(Field::DataScale, Message::tr("The name \"%1\" suggests logarithms. Say whether the values "
                                                       "are raw, natural logarithms or decimal logarithms.")
                                               .with(metric.name));
    if (std::any_of(values.begin(), values.end(), [](double value) { return std::abs(value) > kLargestPlausibleLog; }))
        return;
    const auto negative = std::find_if(values.begin(), values.end(), [](double value) { return value < 0; });
    if (negative != values.end())
        throw InputError(Field::DataScale, Message::tr("The value in row %1 is negative. Correct it, or say that the "
                                                       "values are logarithms.")
                                               .with(rows[negative - values.begin()]->number));
    if (std::find(values.begin(), values.end(), 0.0) != values.end())
        return;
    if (spreadOfLogs(values) < kSuspectSpread)
        throw InputError(Field::DataScale,
                         Message::tr("The values of \"%1\" are small and vary little, as logarithms do. Say whether "
                                     "they are raw, natural logarithms or decimal logarithms.")
                             .with(metric.name));
    notes.push_back(Message::tr("The values of \"%1\" are small and were taken as raw. If they are logarithms, set the "
                                "scale.")
                        .with(metric.name));
}

double valueInRow(const Row& row, int column, DecimalMark mark) {
    const Cell& cell = row.at(column);
    if (const auto value = numberIn(cell, mark))
        return *value;
    if (cell.kind == Cell::Kind::Date)
        throw InputError(Field::DataFile, Message::tr("The value in row %1 is a date. Format the cell as a number "
                                                      "and enter the value again.")
                                              .with(row.number));
    if (numberIn(cell, mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point))
        throw InputError(Field::DataDecimal, Message::tr("The value %1 in row %2 does not have the chosen decimal "
                                                         "mark. Correct the value or the choice.")
                                                 .with(excerpt(cell.text), row.number));
    throw InputError(Field::DataFile, Message::tr("The value \"%1\" in row %2 is not a number. Correct it, or write NA "
                                                  "if it is missing.")
                                          .with(excerpt(cell.text), row.number));
}

double naturalLog(double value, ValueScale scale, int row) {
    if (scale == ValueScale::Raw && value <= 0)
        throw InputError(Field::DataFile, Message::tr("The value in row %1 is %2, but must be greater than zero. "
                                                      "Correct it, or write NA if it is missing.")
                                              .with(row, value));
    if (scale == ValueScale::Raw)
        return std::log(value);
    const double logValue = scale == ValueScale::DecimalLog ? value * std::numbers::ln10 : value;
    if (std::abs(logValue) > kLargestLog)
        throw InputError(Field::DataScale, Message::tr("The value %1 in row %2 is too large for a logarithm. Say that "
                                                       "the values are raw.")
                                               .with(value, row));
    return logValue;
}

} // namespace

std::vector<std::string> candidateMetrics(const DataTable& table) {
    if (table.has(ColumnRole::Parameter))
        return table.labels(ColumnRole::Parameter);
    std::vector<std::string> names;
    for (const int column : numberColumns(table))
        names.push_back(table.header->at(column).text);
    return names;
}

Metric selectMetric(DataTable& table, const ReadOptions& options) {
    const std::vector<std::string> candidates = candidateMetrics(table);
    if (!options.metric && candidates.empty())
        throw InputError(Field::DataMetric, Message::tr("No column of values was found. Choose the metric's column."));
    if (!options.metric && candidates.size() > 1)
        throw InputError(
            Field::DataMetric,
            Message::tr("The data hold several metrics. Choose one of these: %1.").with(listed(candidates)));
    const std::string name = options.metric ? *options.metric : candidates[0];
    const auto unknown = [&] {
        if (candidates.empty())
            return InputError(
                Field::DataMetric,
                Message::tr("There is no metric \"%1\", and no other column of values. Add the metric's column.")
                    .with(name));
        return InputError(
            Field::DataMetric,
            Message::tr("There is no metric \"%1\". Choose one of these: %2.").with(name, listed(candidates)));
    };
    if (!table.has(ColumnRole::Parameter)) {
        const std::vector<int> named = table.columnsNamed(name);
        if (named.size() > 1)
            throw InputError(Field::DataMetric, Message::tr("Several columns are headed \"%1\". Rename one, or choose "
                                                            "the metric by its position.")
                                                    .with(name));
        if (named.empty() || table.hasRole(named[0]))
            throw unknown();
        return {table.header->at(named[0]).text, named[0]};
    }
    std::vector<const Row*> kept;
    for (const Row* row : table.rows) {
        const std::string& parameter = table.text(*row, ColumnRole::Parameter);
        if (meansMissing(parameter))
            throw InputError(Field::DataFile, Message::tr("Row %1 names no parameter. Fill it in.").with(row->number));
        if (labelKey(parameter) == labelKey(name))
            kept.push_back(row);
        else
            table.skippedRows.push_back(
                {row->number, Message::tr("The row holds another metric, \"%1\".").with(excerpt(parameter))});
    }
    if (kept.empty())
        throw unknown();
    table.rows = std::move(kept);
    return {table.text(*table.rows[0], ColumnRole::Parameter), parameterValueColumn(table)};
}

std::vector<std::optional<double>> readLogValues(const DataTable& table, const Metric& metric,
                                                 const ReadOptions& options, std::vector<Message>& notes) {
    std::vector<const Row*> filled = table.rows;
    std::erase_if(filled, [&metric](const Row* row) { return meansMissing(row->at(metric.column).text); });
    if (filled.empty())
        throw InputError(Field::DataMetric,
                         Message::tr("The metric \"%1\" has no values. Choose another.").with(metric.name));
    const DecimalMark mark = options.decimalMark ? *options.decimalMark : detectDecimalMark(filled, metric.column);
    std::vector<double> values;
    values.reserve(filled.size());
    for (const Row* row : filled)
        values.push_back(valueInRow(*row, metric.column, mark));
    if (!options.scale)
        checkValuesLookRaw(metric, filled, values, notes);

    std::vector<std::optional<double>> logValues(table.rows.size());
    for (std::size_t index = 0, next = 0; next < filled.size(); ++index)
        if (table.rows[index] == filled[next])
            logValues[index] =
                naturalLog(values[next++], options.scale.value_or(ValueScale::Raw), table.rows[index]->number);
    return logValues;
}

} // namespace beplan::analysis
