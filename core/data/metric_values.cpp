#include "core/data/metric_values.h"

#include "core/data/header_words.h"
#include "core/data/number_text.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace beplan::analysis {
namespace {

/// No logarithm of a concentration or an area is further from zero than this.
constexpr double kLargestPlausibleLog = 16;
/// Nor do such logarithms have a larger standard deviation than this, which stands for a CV of 180%.
constexpr double kWidestLogSpread = 1.2;

constexpr double kLargestLog = 700;

bool mayBeLogarithms(const std::vector<double>& values) {
    if (values.empty() ||
        std::ranges::any_of(values, [](double value) { return std::abs(value) > kLargestPlausibleLog; }))
        return false;
    const auto count = static_cast<double>(values.size());
    const double mean = std::reduce(values.begin(), values.end()) / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return squares < kWidestLogSpread * kWidestLogSpread * std::max(1.0, count - 1);
}

/// In its name, in a row beneath its header, or in a column of units.
bool hasUnit(const DataTable& table, const MetricRecords& metric) {
    if (namesUnit(metric.name))
        return true;
    for (int column = 0; column < table.width(); ++column)
        if (isUnitHeader(table.title(column)) && isUnit(metric.records.front().row->at(column).text))
            return true;
    return metric.column != kNoColumn && std::ranges::any_of(table.sheet->rows, [&](const Row& row) {
               return row.number < metric.records.front().row->number && namesUnit(row.at(metric.column).text);
           });
}

/// Whether another metric is plainly raw, or is the logarithm of this one.
bool othersAreRaw(const DataTable& table, const MetricRecords& metric, DecimalMark mark) {
    return std::ranges::any_of(candidateMetrics(table), [&](const std::string& name) {
        if (name == metric.name || namesLogarithm(name))
            return name != metric.name && labelKey(name).find(labelKey(metric.name)) != std::string::npos;
        std::vector<double> values;
        for (const ValueRecord& record :
             isExposureMetric(name) ? recordsOf(table, name).records : std::vector<ValueRecord>())
            if (const std::optional<double> value = numberIn(*record.value, mark))
                values.push_back(*value);
        return !values.empty() && !mayBeLogarithms(values);
    });
}

/// Throws if values that nobody declared raw may be logarithms.
void checkValuesLookRaw(const DataTable& table, MetricRecords& metric, const std::vector<ValueCell>& cells,
                        const std::vector<double>& values, DecimalMark mark, Doubts doubts) {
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
    if (std::ranges::count(values, 0.0) > 0 || !mayBeLogarithms(values) || hasUnit(table, metric) ||
        othersAreRaw(table, metric, mark))
        return;
    if (doubts == Doubts::Withhold)
        throw InputError(
            Field::DataScale,
            Message::tr("The values of \"%1\" are small and have no unit, so they could be logarithms. Say whether "
                        "they are raw, natural logarithms or decimal logarithms.")
                .with(metric.name));
    metric.doubts.push_back(
        Message::tr("The values of \"%1\" were taken as raw, but could be logarithms.").with(metric.name));
}

/// A baseline that names no metric is a concentration, and cannot be taken from an area beside it.
void checkBaselineFits(const DataTable& table, const MetricRecords& metric, const ReadOptions& options) {
    const std::string& title = table.title(table.columns[ColumnRole::Baseline]);
    const auto isArea = [](const std::string& name) { return bareWord(name).find("auc") != std::string::npos; };
    const bool alone = table.has(ColumnRole::Parameter) || distinctMetrics(table).size() == 1;
    if (!table.wide.empty() || options.scale.value_or(ValueScale::Raw) != ValueScale::Raw ||
        (!alone && isArea(title) != isArea(metric.name)))
        throw InputError(Field::DataColumns,
                         Message::tr("The baseline \"%1\" cannot be subtracted from \"%2\". Correct the values in the "
                                     "file, and say that there is no baseline.")
                             .with(title, metric.name));
}

double lessBaseline(double value, const Cell& baseline, int row, DecimalMark mark) {
    const double corrected = meansMissing(baseline.text) ? 0 : value - valueIn(baseline, row, mark);
    if (corrected <= 0)
        throw InputError(Field::DataFile, Message::tr("The baseline in row %1 is missing, or not below the value. "
                                                      "Correct it, or exclude that period.")
                                              .with(row));
    return corrected;
}

double logAmountOf(const DataTable& table, const ValueRecord& record, const ReadOptions& options, DecimalMark mark) {
    double amount = 1;
    if (const std::optional<Contents>& contents = options.contents) {
        if (!Interval{0.5, 1.5}.contains(contents->test) || !Interval{0.5, 1.5}.contains(contents->reference))
            throw InputError(kContentsField, Message::tr("Give the measured content of the test and of the reference, "
                                                         "each between %1 and %2 of its label's.")
                                                 .with(Percent{0.5}, Percent{1.5}));
        amount = record.meaning == Treatment::Test        ? contents->test
                 : record.meaning == Treatment::Reference ? contents->reference
                                                          : 1;
    }
    if (table.has(ColumnRole::Dose)) {
        const double dose = numberIn(record.row->at(table.columns[ColumnRole::Dose]), mark).value_or(0);
        if (dose <= 0)
            throw InputError(
                Field::DataFile,
                Message::tr("The dose in row %1 is not a number above zero. Correct it.").with(record.row->number));
        amount *= dose;
    }
    return std::log(amount);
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

void readLogValues(const DataTable& table, MetricRecords& metric, const ReadOptions& options) {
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
    const bool described = options.expected.role == MetricRole::Described;
    if (!options.scale && (!described || namesLogarithm(metric.name)))
        checkValuesLookRaw(table, metric, cells, values, mark, options.expected.doubts);
    if (const int baseline = table.columns[ColumnRole::Baseline]; baseline != kNoColumn && !described) {
        checkBaselineFits(table, metric, options);
        for (std::size_t index = 0; index < filled.size(); ++index)
            values[index] = lessBaseline(values[index], filled[index]->row->at(baseline), cells[index].row, mark);
        metric.notes.push_back(
            Message::tr("The baseline \"%1\" was subtracted from \"%2\".").with(table.title(baseline), metric.name));
    }
    const ValueScale scale = isSamplingTime(metric.name) ? ValueScale::Raw : options.scale.value_or(ValueScale::Raw);
    for (std::size_t index = 0; index < filled.size(); ++index) {
        filled[index]->logValue = described && scale == ValueScale::Raw && values[index] == 0
                                      ? -kInfinity
                                      : naturalLog(values[index], scale, cells[index].row);
        filled[index]->logAmount = logAmountOf(table, *filled[index], options, mark);
    }
}

} // namespace beplan::analysis
