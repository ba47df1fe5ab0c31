#include "core/data/data_preview.h"

#include "core/data/metric_reading.h"
#include "core/data/record_selection.h"
#include "core/data/table_finding.h"
#include "core/data/treatment_labels.h"
#include "core/data/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace beplan::analysis {
namespace {

constexpr std::size_t kMostPreviewMetrics = 12;
constexpr std::size_t kMostPreviewEntries = 1000;

void describeColumns(DataPreview& preview, const DataTable& table, std::size_t previewRows) {
    constexpr std::size_t kMostFilterEntries = 50;
    DataTable unfiltered{.header = table.header};
    for (const Row& row : table.sheet->rows)
        if (&row > table.header.last)
            unfiltered.rows.push_back(&row);
    std::map<std::string, int> uses;
    for (const std::string& title : table.titles())
        ++uses[labelKey(title)];
    for (int column = 0; column < table.width(); ++column) {
        const std::string& title = table.title(column);
        preview.fileColumns.push_back(
            {title, !title.empty() && uses[labelKey(title)] == 1 ? title : std::to_string(column + 1),
             unfiltered.labels(column, kMostFilterEntries)});
    }
    for (std::size_t index = 0; index < std::min(previewRows, unfiltered.rows.size()); ++index)
        preview.firstRows.push_back(*unfiltered.rows[index]);
    preview.rowCount = static_cast<int>(unfiltered.rows.size());
    preview.sheet = table.sheet->name;
    preview.headerRow = table.header.first->number;
    preview.wide = !table.wide.empty();
    preview.concentrations = table.samples.has_value();
    for (const ColumnRole role : kColumnRoles)
        if (table.has(role))
            preview.columns[role] = table.columns[role];
    preview.subjects = table.labels(table.columns[ColumnRole::Subject], kMostPreviewEntries);
}

/// One question for each field is enough, although each metric may raise it.
void addProblem(DataPreview& preview, const InputError& problem) {
    if (!preview.asks(problem.field()))
        preview.problems.push_back(problem);
}

/// Lays the metrics side by side.
class PreviewRows {
public:
    PreviewRows(DataPreview& preview, std::size_t most) : preview_(preview), most_(most) {}

    void add(const DataTable& table, const MetricRecords& metric, const std::vector<Subject>& subjects) {
        std::map<std::string, const Subject*> byCode;
        for (const Subject& subject : subjects)
            byCode[labelKey(subject.id)] = &subject;
        preview_.shownMetrics.push_back(metric.name);
        std::map<std::string, int> repeats;
        for (std::size_t index = 0; index < std::min(most_, metric.records.size()); ++index) {
            const ValueRecord& record = metric.records[index];
            const std::string code = labelKey(table.text(*record.row, ColumnRole::Subject));
            std::string key = code + '\n' + std::string(record.treatment) + '\n' +
                              std::to_string(record.filePeriod.value_or(kNoPeriod)) + '\n';
            key += std::to_string(repeats[key]++);
            const auto [entry, isNew] = indexOfKey_.try_emplace(key, preview_.readRows.size());
            if (isNew)
                preview_.readRows.push_back(rowOf(table, record, byCode[code]));
            PreviewValue value{record.value->text, std::nullopt, record.omission};
            if (record.logValue)
                value.number = std::exp(*record.logValue);
            std::vector<PreviewValue>& values = preview_.readRows[entry->second].values;
            values.resize(preview_.shownMetrics.size());
            values.back() = std::move(value);
        }
        for (PreviewRow& row : preview_.readRows)
            row.values.resize(preview_.shownMetrics.size());
        preview_.omittedValues += static_cast<int>(std::ranges::count_if(
            metric.records, [](const ValueRecord& record) { return record.omission.has_value(); }));
    }

private:
    static PreviewRow rowOf(const DataTable& table, const ValueRecord& record, const Subject* subject) {
        const auto text = [&](ColumnRole role) { return table.text(*record.row, role); };
        PreviewRow row{record.row->number,     text(ColumnRole::Subject),     text(ColumnRole::Sequence),
                       record.filePeriod,      std::string(record.treatment), record.stage,
                       text(ColumnRole::Group)};
        if (const Treatment meaning = record.meaning.value_or(Treatment::Other); meaning != Treatment::Other)
            row.treatment.assign(1, static_cast<char>(meaning));
        if (subject != nullptr && !subject->observations.empty()) {
            row.sequence = subject->sequence;
            row.group = subject->group;
        }
        return row;
    }

    DataPreview& preview_;
    std::size_t most_;
    std::map<std::string, std::size_t> indexOfKey_;
};

/// The metrics to try. If none is chosen, all are, so that their questions come together with that one.
std::vector<std::string> metricsToTry(DataPreview& preview, const DataTable& table, const ReadOptions& options,
                                      MetricScope scope) {
    if (scope == MetricScope::One && options.metric)
        return {*options.metric};
    try {
        if (scope == MetricScope::One || preview.metrics.empty())
            recordsOf(table, std::nullopt);
    } catch (const InputError& problem) {
        addProblem(preview, problem);
    }
    std::vector<std::string> names = distinctMetrics(table);
    names.resize(std::min(names.size(), kMostPreviewMetrics));
    return names;
}

void previewMetrics(DataPreview& preview, const DataTable& table, const ReadOptions& options, MetricScope scope,
                    std::size_t previewRows) {
    PreviewRows rows(preview, previewRows);
    for (const std::string& name : metricsToTry(preview, table, options, scope)) {
        MetricRecords metric = recordsOf(table, name);
        const MetricReading reading = readMetric(table, options, metric);
        for (const InputError& problem : reading.problems) {
            // While columns are in doubt, what looks like a fault of the file may be none.
            const bool mayFollow = problem.field() == Field::DataFile ||
                                   (problem.field() == Field::DataTreatments && treatmentLabelsOf(metric).size() < 2);
            if (table.questions.empty() || !mayFollow)
                addProblem(preview, problem);
        }
        if (preview.asks(Field::DataFilter) && !preview.seriesColumn)
            preview.seriesColumn = seriesColumn(table, metric);
        if (preview.shownMetrics.empty()) {
            preview.treatmentLabels = treatmentLabelsOf(metric);
            preview.notes.insert(preview.notes.end(), metric.notes.begin(), metric.notes.end());
            preview.subjectCount = static_cast<int>(std::ranges::count_if(
                reading.subjects, [](const Subject& subject) { return !subject.observations.empty(); }));
        }
        rows.add(table, metric, reading.subjects);
    }
}

} // namespace

bool DataPreview::hasQuestion() const {
    return std::ranges::any_of(problems, [](const InputError& problem) { return problem.field() != Field::DataFile; });
}

bool DataPreview::asks(Field field) const {
    return std::ranges::any_of(problems, [field](const InputError& problem) { return problem.field() == field; });
}

DataPreview inspect(const Workbook& workbook, const ReadOptions& options, MetricScope scope, int previewRows) {
    DataPreview preview;
    for (const Sheet& sheet : workbook)
        if (sheet.delimiter == 0 && !sheet.rows.empty())
            preview.sheets.push_back(sheet.name);
    try {
        const DataTable table = findTable(workbook, options);
        describeColumns(preview, table, static_cast<std::size_t>(previewRows));
        preview.problems = table.questions;
        preview.doubtfulRoles = table.doubtfulRoles;
        preview.notes = table.notes;
        preview.metrics = scope == MetricScope::All ? distinctMetrics(table) : candidateMetrics(table);
        preview.treatmentLabels = table.labels(table.columns[ColumnRole::Treatment], kMostPreviewEntries);
        if (table.questions.empty())
            checkRows(table);
        const bool lacksValues = table.has(ColumnRole::Parameter) && !table.has(ColumnRole::Value) && !preview.wide;
        if (!table.rows.empty() && !lacksValues && !table.samples)
            previewMetrics(preview, table, options, scope, static_cast<std::size_t>(previewRows));
    } catch (const InputError& problem) {
        addProblem(preview, problem);
    }
    if (!preview.problems.empty())
        preview.subjectCount = 0;
    return preview;
}

} // namespace beplan::analysis
