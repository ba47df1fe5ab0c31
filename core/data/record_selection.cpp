#include "core/data/record_selection.h"

#include "core/data/header_words.h"
#include "core/data/row_selection.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>
#include <unordered_set>

namespace beplan::analysis {
namespace {

Message reasonOf(const DataExclusion& exclusion, const std::string& subject) {
    if (exclusion.period && exclusion.reason.empty())
        return Message::tr("Period %1 of subject %2 is excluded.").with(*exclusion.period, excerpt(subject));
    if (exclusion.period)
        return Message::tr("Period %1 of subject %2 is excluded: %3")
            .with(*exclusion.period, excerpt(subject), exclusion.reason);
    if (exclusion.reason.empty())
        return Message::tr("Subject %1 is excluded.").with(excerpt(subject));
    return Message::tr("Subject %1 is excluded: %2").with(excerpt(subject), exclusion.reason);
}

void checkCell(const DataTable& table, const Row& row, const Cell& cell) {
    // Only in a text file can a formula not be told from text.
    const bool formula = cell.kind == Cell::Kind::Formula ||
                         (table.sheet->delimiter != 0 && cell.text.size() > 1 && cell.text.starts_with('='));
    if (!formula && !isSpreadsheetError(cell.text))
        return;
    const auto column = static_cast<int>(&cell - row.cells.data());
    if (formula)
        throw InputError(
            Field::DataFile,
            Message::tr("Row %1 has a formula without a saved value in the column \"%2\". Open the file in "
                        "a spreadsheet program, let it calculate, and save it again.")
                .with(row.number, excerpt(table.title(column))));
    throw InputError(Field::DataFile, Message::tr("Row %1 has the error %2 in the column \"%3\". Correct the cell.")
                                          .with(row.number, excerpt(cell.text), excerpt(table.title(column))));
}

/// The distinct entries of a column among the records that count; at most `most`.
std::vector<std::string> entriesAmong(const MetricRecords& metric, int column, std::size_t most) {
    std::vector<std::string> entries;
    std::unordered_set<std::string> seen;
    for (auto record = metric.records.begin(); record != metric.records.end() && entries.size() < most; ++record)
        if (const std::string& entry = record->row->at(column).text;
            !record->excluded && !meansMissing(entry) && seen.insert(labelKey(entry)).second)
            entries.push_back(entry);
    return entries;
}

/// Two rows for one administration, if the data have many such pairs.
std::optional<std::pair<const Row*, const Row*>> systematicRepeat(const DataTable& table, const MetricRecords& metric) {
    std::unordered_map<std::string, const Row*> firstRows;
    std::optional<std::pair<const Row*, const Row*>> example;
    std::size_t repeats = 0;
    for (const ValueRecord& record : metric.records) {
        if (record.excluded)
            continue;
        const std::string key = labelKey(table.text(*record.row, ColumnRole::Subject)) + '\n' +
                                std::string(record.treatment) + '\n' +
                                std::to_string(record.filePeriod.value_or(kNoPeriod));
        if (const auto [first, isNew] = firstRows.try_emplace(key, record.row); !isNew && ++repeats == 1)
            example = {first->second, record.row};
    }
    return 3 * repeats >= firstRows.size() ? example : std::nullopt;
}

constexpr std::size_t kMostSeries = 20;

/// The column that tells several studies apart, or fed from fasting. In a study of the effect of food that is the
/// treatment's.
std::optional<int> conditionColumn(const DataTable& table, const MetricRecords& metric) {
    for (int column = 0; column < table.width(); ++column) {
        const bool divides = column == table.columns[ColumnRole::Group] || column == table.columns[ColumnRole::Stage];
        if ((table.isUsed(column) && !divides) || column == metric.column)
            continue;
        const std::vector<std::string> entries = entriesAmong(metric, column, kMostSeries);
        const auto says = [&entries](bool fed) {
            return std::ranges::count(entries, std::optional(fed), meansFed) > 0;
        };
        const auto repeatsRole = [&](int used) { return used != column && table.equivalent(column, used); };
        if (entries.size() > 1 && 3 * entries.size() <= metric.records.size() &&
            ((says(true) && says(false)) || (!divides && isConditionHeader(table.title(column)))) &&
            !repeatsRole(table.columns[ColumnRole::Treatment]) && !repeatsRole(table.columns[ColumnRole::Sequence]) &&
            !repeatsRole(table.columns[ColumnRole::Subject]))
            return column;
    }
    return std::nullopt;
}

} // namespace

void applyFlag(const DataTable& table, MetricRecords& metric) {
    const int column = table.columns[ColumnRole::Exclude];
    if (column == kNoColumn)
        return;
    const RowFlag flag(table, column);
    int flagged = 0;
    for (ValueRecord& record : metric.records) {
        if (!flag.leavesOut(*record.row))
            continue;
        record.excluded = true;
        record.omission = Message::tr("A value of subject %1 is excluded, because %2 is \"%3\".")
                              .with(excerpt(table.text(*record.row, ColumnRole::Subject)), excerpt(table.title(column)),
                                    excerpt(record.row->at(column).text));
        ++flagged;
    }
    if (flagged > 0)
        metric.notes.push_back(
            Message::tr("Values excluded by the flag \"%1\": %2.").with(table.title(column), flagged));
}

void dropEmptyIntervals(const DataTable& table, MetricRecords& metric) {
    const std::vector<int> ends = table.columnsNamed("end");
    if (ends.size() != 1)
        return;
    std::set<std::string_view> filled;
    for (const ValueRecord& record : metric.records)
        if (!meansNoValue(record.value->text))
            filled.insert(record.row->at(ends[0]).text);
    for (ValueRecord& record : metric.records) {
        if (const std::string& end = record.row->at(ends[0]).text; !filled.empty() && !filled.contains(end)) {
            record.excluded = true;
            record.omission =
                Message::tr("The interval that ends at %1 has no values of this metric.").with(excerpt(end));
        }
    }
}

void applyExclusions(const DataTable& table, const std::vector<DataExclusion>& exclusions, MetricRecords& metric) {
    if (exclusions.empty())
        return;
    std::map<std::pair<std::string, std::optional<int>>, const DataExclusion*> byKey;
    for (const DataExclusion& exclusion : exclusions)
        byKey[{labelKey(exclusion.subject), exclusion.period}] = &exclusion;
    for (ValueRecord& record : metric.records) {
        const std::string& subject = table.text(*record.row, ColumnRole::Subject);
        for (const std::optional<int> period : {record.filePeriod, std::optional<int>()}) {
            if (const auto found = byKey.find({labelKey(subject), period}); found != byKey.end()) {
                record.excluded = true;
                record.omission = reasonOf(*found->second, subject);
            }
        }
    }
}

void checkExclusions(const DataTable& table, const std::vector<DataExclusion>& exclusions,
                     const MetricRecords& metric) {
    if (exclusions.empty())
        return;
    const std::vector<std::string> subjects = table.labels(table.columns[ColumnRole::Subject]);
    std::unordered_set<std::string> known;
    for (const std::string& subject : subjects)
        known.insert(labelKey(subject));
    std::map<std::string, int> stageOf;
    std::set<std::pair<int, int>> periods;
    for (const ValueRecord& record : metric.records) {
        stageOf[labelKey(table.text(*record.row, ColumnRole::Subject))] = record.stage;
        periods.insert({record.stage, record.filePeriod.value_or(kNoPeriod)});
    }
    for (const DataExclusion& exclusion : exclusions) {
        if (!known.contains(labelKey(exclusion.subject)))
            throw InputError(Field::DataExclusions,
                             Message::tr("There is no subject \"%1\" to exclude. Choose one of these: %2.")
                                 .with(excerpt(exclusion.subject), listed(subjects)));
        const auto stage = stageOf.find(labelKey(exclusion.subject));
        if (exclusion.period && stage != stageOf.end() && !periods.contains({stage->second, *exclusion.period}))
            throw InputError(
                Field::DataExclusions,
                Message::tr("Subject %1 has no period %2 to exclude. Give the period as the file numbers it.")
                    .with(excerpt(exclusion.subject), *exclusion.period));
    }
}

void checkCells(const DataTable& table, const MetricRecords& metric) {
    for (const ValueRecord& record : metric.records) {
        if (record.excluded)
            continue;
        for (const int column : table.columns.values)
            checkCell(table, *record.row, record.row->at(column));
        checkCell(table, *record.row, *record.value);
    }
}

std::optional<int> seriesColumn(const DataTable& table, const MetricRecords& metric) {
    for (int column = 0; column < table.width(); ++column)
        if (isAnalyteHeader(table.title(column)) && !table.isUsed(column) &&
            !table.equivalent(column, table.columns[ColumnRole::Treatment]) &&
            entriesAmong(metric, column, 2).size() > 1)
            return column;
    std::vector<int> spare;
    for (int column = 0; column < table.width(); ++column)
        if (const std::string& title = table.title(column);
            !table.isUsed(column) && column != metric.column && !isReplicateHeader(title) && !isExposureMetric(title))
            spare.push_back(column);
    const auto repeat = spare.empty() ? std::nullopt : systematicRepeat(table, metric);
    for (const int column : spare) {
        if (!repeat || repeat->first->at(column).text == repeat->second->at(column).text)
            continue;
        if (const std::size_t series = entriesAmong(metric, column, kMostSeries).size();
            series > 1 && series < kMostSeries && 3 * series <= metric.records.size())
            return column;
    }
    return conditionColumn(table, metric);
}

void checkOneSeries(const DataTable& table, Doubts doubts, MetricRecords& metric) {
    if (const std::optional<int> column = seriesColumn(table, metric)) {
        const std::vector<std::string> entries = entriesAmong(metric, *column, kMostSeries);
        const Message question = Message::tr("The data hold several analytes, studies or conditions, which the column "
                                             "\"%1\" tells apart (%2). Keep the rows of one, such as %1=%3.")
                                     .with(table.title(*column), listed(entries), excerpt(entries[0]));
        if (doubts == Doubts::Withhold || column != conditionColumn(table, metric))
            throw InputError(Field::DataFilter, question);
        metric.doubts.push_back(question);
    }
    const std::string& values = metric.column != kNoColumn ? table.title(metric.column) : metric.name;
    for (int column = 0; column < table.width(); ++column) {
        if (!isUnitHeaderOf(table.title(column), values))
            continue;
        const std::vector<std::string> units = entriesAmong(metric, column, kMostSeries);
        // "Unit" may also be a ward.
        if (units.size() < 2 || (!table.has(ColumnRole::Parameter) && std::ranges::none_of(units, namesUnit)))
            continue;
        const Message fault = Message::tr("The values of \"%1\" have different units (%2). Convert them to one.")
                                  .with(metric.name, listed(units));
        if (doubts == Doubts::Withhold || table.has(ColumnRole::Parameter))
            throw InputError(Field::DataFile, fault);
        metric.doubts.push_back(fault);
    }
}

} // namespace beplan::analysis
