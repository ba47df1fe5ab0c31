#include "core/data/metric_values.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/vocabulary.h"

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
void checkValuesLookRaw(MetricRecords& metric, const std::vector<ValueCell>& cells, const std::vector<double>& values) {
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
                                               .with(cells[negative - values.begin()].row));
    if (std::find(values.begin(), values.end(), 0.0) != values.end())
        return;
    if (spreadOfLogs(values) < kSuspectSpread)
        throw InputError(Field::DataScale,
                         Message::tr("The values of \"%1\" are small and vary little, as logarithms do. Say whether "
                                     "they are raw, natural logarithms or decimal logarithms.")
                             .with(metric.name));
    metric.notes.push_back(
        Message::tr("The values of \"%1\" are small and were taken as raw. If they are logarithms, set the "
                    "scale.")
            .with(metric.name));
}

double valueIn(const Cell& cell, int row, DecimalMark mark) {
    if (const auto value = numberIn(cell, mark))
        return *value;
    if (cell.kind == Cell::Kind::Date)
        throw InputError(Field::DataFile, Message::tr("The value in row %1 is a date. Format the cell as a number "
                                                      "and enter the value again.")
                                              .with(row));
    if (numberIn(cell, mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point))
        throw InputError(Field::DataDecimal, Message::tr("The value %1 in row %2 does not have the chosen decimal "
                                                         "mark. Correct the value or the choice.")
                                                 .with(excerpt(cell.text), row));
    throw InputError(Field::DataFile, Message::tr("The value \"%1\" in row %2 is not a number. Correct it, or write NA "
                                                  "if it is missing.")
                                          .with(excerpt(cell.text), row));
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

void readLogValues(MetricRecords& metric, const ReadOptions& options) {
    std::vector<ValueRecord*> filled;
    std::vector<ValueCell> cells;
    for (ValueRecord& record : metric.records) {
        if (record.excluded || meansNoValue(record.value->text))
            continue;
        filled.push_back(&record);
        cells.push_back({record.value, record.row->number});
    }
    if (filled.empty())
        throw InputError(Field::DataMetric,
                         Message::tr("The metric \"%1\" has no values. Choose another.").with(metric.name));
    const DecimalMark mark = options.decimalMark ? *options.decimalMark : detectDecimalMark(cells);
    std::vector<double> values;
    values.reserve(cells.size());
    for (const ValueCell& value : cells)
        values.push_back(valueIn(*value.cell, value.row, mark));
    if (!options.scale)
        checkValuesLookRaw(metric, cells, values);
    for (std::size_t index = 0; index < filled.size(); ++index)
        filled[index]->logValue = naturalLog(values[index], options.scale.value_or(ValueScale::Raw), cells[index].row);
}

} // namespace beplan::analysis
