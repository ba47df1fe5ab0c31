#include "core/data/data_reader.h"

#include "core/data/metric_reading.h"
#include "core/data/table_finding.h"
#include "core/data/vocabulary.h"

#include <algorithm>

namespace beplan::analysis {
namespace {

DataTable settledTable(const Workbook& workbook, const ReadOptions& options) {
    DataTable table = findTable(workbook, options);
    if (!table.questions.empty())
        throw InputError(table.questions.front());
    checkRows(table);
    return table;
}

} // namespace

SubjectData readSubjectData(const Workbook& workbook, const ReadOptions& options) {
    DataTable table = settledTable(workbook, options);
    MetricRecords metric = recordsOf(table, options.metric);
    MetricReading reading = readMetric(table, options, metric);
    if (!reading.problems.empty())
        throw InputError(reading.problems.front());

    SubjectData data{metric.name, std::move(reading.subjects), std::move(table.skippedRows), table.notes};
    data.notes.insert(data.notes.end(), metric.notes.begin(), metric.notes.end());
    data.doubts = metric.doubts;
    data.testComesFirst = metric.testComesFirst;
    std::ranges::move(metric.skippedRows, std::back_inserter(data.skippedRows));
    for (const ValueRecord& record : metric.records) {
        if (!record.omission)
            continue;
        const SkippedRow* last = data.skippedRows.empty() ? nullptr : &data.skippedRows.back();
        if (last == nullptr || last->row != record.row->number || last->reason.english() != record.omission->english())
            data.skippedRows.push_back({record.row->number, *record.omission});
    }
    std::ranges::stable_sort(data.skippedRows, {}, &SkippedRow::row);

    for (int column = 0; column < table.width(); ++column)
        if (column != metric.column && !table.isUsed(column) && !table.title(column).empty())
            data.unusedColumns.push_back(table.title(column));
    return data;
}

std::vector<std::string> listMetrics(const Workbook& workbook, const ReadOptions& options) {
    std::vector<std::string> metrics = distinctMetrics(settledTable(workbook, options));
    if (metrics.empty())
        throw InputError(Field::DataMetric, Message::tr("No column of values was found. Choose the metric's column."));
    return metrics;
}

std::vector<std::string> listSubjects(const Workbook& workbook, const ReadOptions& options) {
    const DataTable table = settledTable(workbook, options);
    return table.labels(table.columns[ColumnRole::Subject]);
}

} // namespace beplan::analysis
