#include "core/data/data_reader.h"

#include "core/data/metric_values.h"
#include "core/data/subject_assembly.h"
#include "core/data/vocabulary.h"

#include <algorithm>

namespace beplan::analysis {
namespace {

/// A report must show the answers on which its numbers depend.
void noteAnswers(const DataTable& table, const TreatmentLabels& treatments, const ReadOptions& options,
                 std::vector<Message>& notes) {
    if (options.testLabel || options.referenceLabel) {
        const auto labelsOf = [&](Treatment treatment) {
            std::vector<std::string> labels = table.labels(ColumnRole::Treatment);
            std::erase_if(labels, [&](const std::string& label) { return treatments.find(label) != treatment; });
            return listed(labels);
        };
        notes.push_back(Message::tr("The test is \"%1\", and the reference \"%2\".")
                            .with(labelsOf(Treatment::Test), labelsOf(Treatment::Reference)));
    }
    if (options.scale == ValueScale::NaturalLog)
        notes.push_back(Message::tr("The values were read as natural logarithms."));
    else if (options.scale == ValueScale::DecimalLog)
        notes.push_back(Message::tr("The values were read as decimal logarithms."));
}

SubjectData readTable(DataTable table, const ReadOptions& options) {
    if (table.columnProblem)
        throw InputError(Field::DataColumns, *table.columnProblem);
    if (table.rows.empty())
        throw InputError(Field::DataFile, Message::tr("There are no observations below the header in row %1. Add a "
                                                      "row for each subject and period.")
                                              .with(table.header->number));
    checkRowWidths(table);
    const Metric metric = selectMetric(table, options);
    SubjectData data{.metric = metric.name, .skippedRows = std::move(table.skippedRows), .notes = table.notes};
    const TreatmentLabels treatments(table, options);
    noteAnswers(table, treatments, options, data.notes);
    const auto logValues = readLogValues(table, metric, options, data.notes);
    data.subjects = assembleSubjects(table, treatments, logValues, options.addsSecondStage, data.skippedRows);
    std::sort(data.skippedRows.begin(), data.skippedRows.end(),
              [](const SkippedRow& a, const SkippedRow& b) { return a.row < b.row; });

    std::vector<std::string> unused;
    for (int column = 0; column < std::ssize(table.header->cells); ++column)
        if (column != metric.column && !table.hasRole(column) && !table.header->at(column).text.empty())
            unused.push_back(table.header->at(column).text);
    if (!unused.empty())
        data.notes.push_back(Message::tr("These columns were not used: %1.").with(listed(unused)));
    return data;
}

} // namespace

SubjectData readSubjectData(const Workbook& workbook, const ReadOptions& options) {
    return readTable(findTable(workbook, options), options);
}

std::vector<std::string> listMetrics(const Workbook& workbook, const ReadOptions& options) {
    const DataTable table = findTable(workbook, options);
    if (table.columnProblem)
        throw InputError(Field::DataColumns, *table.columnProblem);
    return candidateMetrics(table);
}

DataPreview inspect(const Workbook& workbook, const ReadOptions& options, int previewRows) {
    DataPreview preview;
    for (const Sheet& sheet : workbook)
        if (sheet.delimiter == 0 && !sheet.rows.empty())
            preview.sheets.push_back(sheet.name);
    try {
        DataTable table = findTable(workbook, options);
        preview.sheet = table.sheet->name;
        preview.header = *table.header;
        preview.rowCount = static_cast<int>(table.rows.size());
        for (int index = 0; index < std::min(previewRows, preview.rowCount); ++index)
            preview.firstRows.push_back(*table.rows[index]);
        for (const ColumnRole role : kColumnRoles)
            if (table.has(role))
                preview.columns[role] = table.columns[role];
        preview.metrics = candidateMetrics(table);
        preview.treatmentLabels = table.labels(ColumnRole::Treatment);
        readTable(std::move(table), options);
    } catch (const InputError& problem) {
        preview.problem = problem;
    }
    return preview;
}

} // namespace beplan::analysis
