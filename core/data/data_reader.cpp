#include "core/data/data_reader.h"

#include "core/data/metric_reading.h"
#include "core/data/table_finding.h"
#include "core/data/vocabulary.h"

#include <algorithm>

namespace beplan::analysis {
DataReader::DataReader(const Workbook& workbook, ReadOptions options)
    : options_(std::move(options)), table_(findTable(workbook, options_)) {
    if (!table_.questions.empty())
        throw InputError(table_.questions.front());
    checkRows(table_);
}

SubjectData DataReader::read(const std::optional<std::string>& name, MetricRole role, int product) const {
    const DataTable& table = table_;
    if (table.samples)
        throw std::logic_error("concentrations are not yet metrics");
    ReadOptions options = options_;
    options.expected.role = role;
    options.expected.product = product;
    MetricRecords metric = recordsOf(table, name);
    MetricReading reading = readMetric(table, options, metric);
    if (!reading.problems.empty())
        throw InputError(reading.problems.front());

    SubjectData data{metric.name, std::move(reading.subjects), table.skippedRows, table.notes};
    data.notes.insert(data.notes.end(), metric.notes.begin(), metric.notes.end());
    data.doubts = metric.doubts;
    data.testComesFirst = metric.testComesFirst;
    data.product = metric.product;
    data.correctable = options.contents || table.has(ColumnRole::Dose);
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

std::vector<Administration> DataReader::administrations(const std::string& metric) const {
    MetricRecords read = recordsOf(table_, metric);
    readMetric(table_, options_, read);
    std::vector<Administration> found;
    for (const ValueRecord& record : read.records)
        found.push_back(
            {record.row->number, std::string(record.treatment), record.meaning, record.filePeriod, record.excluded});
    return found;
}

std::vector<std::string> DataReader::metrics() const {
    return allMetrics(table_);
}

std::string DataReader::metricNamed(const std::optional<std::string>& name) const {
    const std::string title = recordsOf(table_, name).name;
    // Only its position tells a column from another of its name.
    return name && table_.columnsNamed(title).size() > 1 ? *name : title;
}

std::vector<std::string> DataReader::subjects() const {
    return table_.labels(table_.columns[ColumnRole::Subject]);
}

} // namespace beplan::analysis
